package org.fragmine.internal.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.fragmine.FragmineException;
import org.fragmine.internal.benchmark.peer.Gaston;
import org.fragmine.internal.benchmark.peer.Gbolt;
import org.fragmine.internal.benchmark.peer.Moss;
import org.fragmine.internal.benchmark.peer.Peer;
import org.fragmine.internal.benchmark.peer.Workload;
import org.fragmine.internal.benchmark.suite.Bench;
import org.fragmine.internal.benchmark.suite.Folders;
import org.fragmine.internal.benchmark.suite.Suite;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The benchmark's command. It exits with 1 if a run fails or two results differ unexpectedly. */
@Command(
    name = "build-support/benchmark/run",
    description = "Measures Fragmine, beside the peers that are given. See docs/performance.md.",
    sortOptions = false)
public final class Benchmark implements Callable<Integer> {
  private final Path root = Path.of(System.getProperty("fragmine.root", "")).toAbsolutePath();

  @Parameters(
      paramLabel = "SUITE",
      description = "Some of ${COMPLETION-CANDIDATES}. Default: workloads.")
  private List<Suite> suites = List.of(Suite.WORKLOADS);

  @Option(names = "--all", description = "Run every suite.")
  private boolean all;

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "A,C",
      description = "Keep to these workloads.")
  private List<Workload> workloads = List.of(Workload.values());

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The data sets. Default: ../shared/data.")
  private Path data = root.resolve("../shared/data");

  @Option(names = "--gaston", paramLabel = "FILE", description = "The Gaston program.")
  private @Nullable Path gaston;

  @Option(names = "--gbolt", paramLabel = "FILE", description = "The gBolt program.")
  private @Nullable Path gbolt;

  @Option(names = "--moss", paramLabel = "FILE", description = "The jar of MoSS.")
  private @Nullable Path moss;

  @Option(
      names = "--work",
      paramLabel = "DIR",
      description =
          "Where results, logs and the generated molecules go. Default: target/benchmark.")
  private Path work = root.resolve("target/benchmark");

  @Option(
      names = "--repeats",
      paramLabel = "N",
      description = "Runs to take the median of. Default: ${DEFAULT-VALUE}.")
  private int repeats = 3;

  @Option(
      names = "--cap",
      paramLabel = "SECONDS",
      description = "End a process after this time. Default: ${DEFAULT-VALUE}.")
  private int cap = 300;

  @Option(names = "--update-docs", description = "Write the tables and plots into docs/.")
  private boolean updateDocs;

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  boolean help;

  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new Benchmark())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExecutionExceptionHandler(
                (failure, command, parsed) -> {
                  if (!(failure instanceof FragmineException || failure instanceof IOException)) {
                    throw failure;
                  }
                  System.err.println("Error: " + failure.getMessage());
                  return CommandLine.ExitCode.USAGE;
                })
            .execute(arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (repeats < 1 || cap < 1) {
      throw new FragmineException("--repeats and --cap must be at least 1.");
    }
    if (updateDocs && !workloads.equals(List.of(Workload.values()))) {
      throw new FragmineException(
          "The docs show all workloads. Leave out --only or --update-docs.");
    }
    Folders folders =
        new Folders(root, existing(data, "--data"), Files.createDirectories(work).toRealPath());
    Bench bench =
        new Bench(folders, workloads, peers(), repeats, Duration.ofSeconds(cap), updateDocs);
    bench.buildFragmine();
    for (Suite suite : all ? List.of(Suite.values()) : suites) {
      suite.run(bench);
    }
    bench.failures().forEach(failure -> System.err.println("Failed: " + failure));
    return bench.failures().isEmpty() ? 0 : 1;
  }

  private List<Peer> peers() throws IOException {
    List<Peer> peers = new ArrayList<>();
    if (gaston != null) {
      peers.add(new Gaston(existing(gaston, "--gaston")));
    }
    if (gbolt != null) {
      peers.add(new Gbolt(existing(gbolt, "--gbolt")));
    }
    if (moss != null) {
      peers.add(new Moss(existing(moss, "--moss")));
    }
    return peers;
  }

  private static Path existing(Path path, String option) throws IOException {
    if (!Files.exists(path)) {
      throw new FragmineException(
          "There is no " + path + ". Give the right path with " + option + ".");
    }
    return path.toRealPath();
  }
}

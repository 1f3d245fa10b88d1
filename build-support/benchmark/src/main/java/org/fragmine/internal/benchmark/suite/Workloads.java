package org.fragmine.internal.benchmark.suite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.fragmine.internal.benchmark.measure.Run;
import org.fragmine.internal.benchmark.measure.Tally;
import org.fragmine.internal.benchmark.page.Table;
import org.fragmine.internal.benchmark.page.Target;
import org.fragmine.internal.benchmark.peer.Gbolt;
import org.fragmine.internal.benchmark.peer.Peer;
import org.fragmine.internal.benchmark.peer.Workload;
import org.jspecify.annotations.Nullable;

/** Fragmine beside its peers, whole process: how much faster, and with the same result? */
final class Workloads {
  /** Times faster than Gaston or MoSS. */
  private static final Map<Workload, Integer> TARGETS =
      Map.of(
          Workload.A,
          4,
          Workload.B,
          6,
          Workload.C,
          30,
          Workload.D,
          20,
          Workload.E,
          10,
          Workload.F,
          8,
          Workload.G,
          4,
          Workload.H,
          8);

  private final Bench bench;
  private final Map<Workload, Double> peerSeconds = new EnumMap<>(Workload.class);
  private final Table speed =
      new Table(
          "",
          "Fragments",
          "Seconds",
          "Peak MB",
          "Peer",
          "Its seconds",
          "Its peak MB",
          "Times faster",
          "Target",
          "Its result");
  private final Table variants =
      new Table("", "Variant", "Fragments", "Seconds", "Peak MB", "Times faster", "Target");

  Workloads(Bench bench) {
    this.bench = bench;
  }

  void run() throws IOException, InterruptedException {
    for (Workload workload : bench.workloads) {
      Run ours = bench.fragmine(workload.name(), "mine " + workload.argumentsAsPeer());
      List<Peer> peers = bench.peers.stream().filter(peer -> peer.runs(workload)).toList();
      for (Peer peer : peers) {
        compare(workload, ours, peer);
      }
      if (peers.isEmpty()) {
        speed.add(
            workload,
            Bench.fragments(ours),
            ours.seconds(),
            ours.megabytes(),
            "none given",
            "",
            "",
            "",
            "",
            "");
      }
    }
    bench.publish("workloads", speed);

    for (Workload workload : bench.workloads) {
      if (workload == Workload.A) {
        variant(workload, "--order search", null);
      } else if (workload == Workload.C) {
        variant(workload, "--algorithm moss", Target.atLeast(1));
        variant(workload, "--algorithm gspan", Target.atLeast(1));
      } else if (!workload.isGraphs()) {
        variant(workload, "", null);
      }
    }
    bench.publish("variants", variants);
  }

  private void compare(Workload workload, Run ours, Peer peer)
      throws IOException, InterruptedException {
    String name = workload + "-" + peer.name();
    System.err.println(peer.name() + " on workload " + workload);
    Path folder = emptyFolder(name);
    Path input = bench.folders.data().resolve(workload.input());
    Run theirs = bench.stopwatch.once(name, peer.prepare(workload, input, folder), Map.of());
    double ratio = theirs.seconds() / ours.seconds();
    String target = "";
    if (!(peer instanceof Gbolt)) {
      peerSeconds.put(workload, theirs.seconds());
      target = Target.atLeast(Objects.requireNonNull(TARGETS.get(workload))).judge(ratio);
    }
    String verdict = "";
    if (ours.finished() && theirs.finished()) {
      Tally.Difference difference =
          Tally.ofTable(ours.output()).minus(peer.result(workload, theirs, folder));
      verdict = verdict(name, difference, peer.knownFault(workload, difference));
    }
    speed.add(
        workload,
        Bench.fragments(ours),
        ours.seconds(),
        ours.megabytes(),
        peer.name(),
        theirs.seconds(),
        theirs.megabytes(),
        ratio,
        target,
        verdict);
  }

  private String verdict(String name, Tally.Difference difference, Optional<String> knownFault) {
    if (difference.isNone()) {
      return "same";
    }
    if (knownFault.isPresent()) {
      return knownFault.get();
    }
    String text = difference.onlyThere() + " rows more, " + difference.onlyHere() + " fewer";
    bench.fail(name + " has " + text + " than Fragmine");
    return "**" + text + "**";
  }

  /** Runs a workload with the default labels and perhaps more options. */
  private void variant(Workload workload, String options, @Nullable Target target)
      throws IOException, InterruptedException {
    Run run =
        bench.fragmine(
            workload + "-variant", ("mine " + workload.arguments() + " " + options).strip());
    double ratio = peerSeconds.getOrDefault(workload, Double.NaN) / run.seconds();
    variants.add(
        workload,
        options.isEmpty() ? "default labels" : "`" + options + "`",
        Bench.fragments(run),
        run.seconds(),
        run.megabytes(),
        ratio,
        target == null ? "" : target.judge(ratio));
  }

  private Path emptyFolder(String name) throws IOException {
    Path folder = Files.createDirectories(bench.folders.work().resolve(name));
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    return folder;
  }
}

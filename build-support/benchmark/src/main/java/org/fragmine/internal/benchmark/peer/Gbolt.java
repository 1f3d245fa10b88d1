package org.fragmine.internal.benchmark.peer;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fragmine.internal.benchmark.measure.Run;
import org.fragmine.internal.benchmark.measure.Tally;
import org.fragmine.internal.benchmark.measure.Tally.Figure;

/** Zhou's gBolt, a gSpan on all cores. It writes each fragment's support, not the fragment. */
public record Gbolt(Path program) implements Peer {
  private static final String RESULT = "supports";

  @Override
  public String name() {
    return "gBolt";
  }

  @Override
  public boolean runs(Workload workload) {
    return workload.task() == Workload.Task.ALL;
  }

  @Override
  public List<String> prepare(Workload workload, Path input, Path folder) throws IOException {
    Path graphs = GraphText.plain(input, folder);
    try (Stream<String> lines = Files.lines(graphs)) {
      // gBolt takes only a share, and rounds the count down.
      double share = (workload.minSupport() + 0.5) / lines.filter(l -> l.startsWith("t")).count();
      return List.of(
          program.toString(),
          "--input=" + graphs,
          "--support=" + share,
          "--output=" + folder.resolve(RESULT));
    }
  }

  /** Reads a file for each thread, of lines {@code t # number * support}. */
  @Override
  public Tally result(Workload workload, Run run, Path folder) throws IOException {
    Tally tally = new Tally(Figure.SUPPORT);
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, RESULT + ".t*")) {
      for (Path file : files) {
        for (String line : Files.readAllLines(file)) {
          tally.add(1, List.of(Integer.valueOf(line.substring(line.lastIndexOf(' ') + 1))));
        }
      }
    }
    return tally;
  }
}

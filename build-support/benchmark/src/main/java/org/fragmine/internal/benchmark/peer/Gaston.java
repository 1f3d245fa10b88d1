package org.fragmine.internal.benchmark.peer;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Scanner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fragmine.internal.benchmark.measure.Run;
import org.fragmine.internal.benchmark.measure.Tally;
import org.fragmine.internal.benchmark.measure.Tally.Figure;

/** Nijssen and Kok's Gaston 1.1, with occurrence lists. It has one thread. */
public record Gaston(Path program) implements Peer {
  private static final String RESULT = "fragments";

  /** A line of the closing statistics, in which a size is the number of edges plus one. */
  private static final Pattern SIZE_LINE = Pattern.compile("Frequent (\\d+) .* total: (\\d+)");

  @Override
  public String name() {
    return "Gaston";
  }

  @Override
  public boolean runs(Workload workload) {
    return workload.task() == Workload.Task.ALL;
  }

  @Override
  public List<String> prepare(Workload workload, Path input, Path folder) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(program.toString());
    command.add(Integer.toString(workload.minSupport()));
    command.add(GraphText.plain(input, folder).toString());
    if (workload == Workload.A) {
      command.add(folder.resolve(RESULT).toString());
    }
    return command;
  }

  @Override
  public Tally result(Workload workload, Run run, Path folder) throws IOException {
    Path written = folder.resolve(RESULT);
    return Files.exists(written) ? fragments(written) : sizes(run.output());
  }

  /** On B it lacks a pyrimidine with an aromatic bond from C4 to N, which is in 940 molecules. */
  @Override
  public Optional<String> knownFault(Workload workload, Tally.Difference difference) {
    boolean known = workload == Workload.B && difference.equals(new Tally.Difference(1, 0));
    return known ? Optional.of("misses 1") : Optional.empty();
  }

  /** Reads blocks of a line {@code # support} and then the graph in gSpan's format. */
  private static Tally fragments(Path file) throws IOException {
    Tally tally = new Tally(Figure.ATOMS, Figure.BONDS, Figure.SUPPORT);
    try (Scanner blocks = new Scanner(file, StandardCharsets.UTF_8).useDelimiter("# ")) {
      while (blocks.hasNext()) {
        String block = blocks.next();
        int support = Integer.parseInt(block, 0, block.indexOf('\n'), 10);
        tally.add(1, List.of(count(block, 'v'), count(block, 'e'), support));
      }
    }
    return tally;
  }

  private static int count(String block, char letter) {
    return (int) block.chars().filter(c -> c == letter).count();
  }

  private static Tally sizes(Path statistics) throws IOException {
    Tally tally = new Tally(Figure.BONDS);
    Matcher line = SIZE_LINE.matcher(Files.readString(statistics));
    while (line.find()) {
      tally.add(Long.parseLong(line.group(2)), List.of(Integer.parseInt(line.group(1)) - 1));
    }
    return tally;
  }
}

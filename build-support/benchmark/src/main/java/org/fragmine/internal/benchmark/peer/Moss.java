package org.fragmine.internal.benchmark.peer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fragmine.internal.benchmark.measure.Jvm;
import org.fragmine.internal.benchmark.measure.Run;
import org.fragmine.internal.benchmark.measure.Tally;
import org.fragmine.internal.benchmark.measure.Tally.Figure;
import org.fragmine.internal.benchmark.peer.Workload.Task;

/** Borgelt's MoSS 8.3. It has one thread, and gets all the heap that it wants. */
public record Moss(Path classPath) implements Peer {
  private static final String RESULT = "fragments";

  /** From the end of a result line: atoms, bonds, support and share, complement and share. */
  private static final List<Integer> FIELDS_FROM_END = List.of(6, 5, 4, 2);

  /** These run with a repository of fragments, the rest with canonical form pruning. */
  private static final List<Workload> REPOSITORY = List.of(Workload.D, Workload.G, Workload.H);

  @Override
  public String name() {
    return "MoSS";
  }

  @Override
  public boolean runs(Workload workload) {
    return workload.task() != Task.ALL;
  }

  @Override
  public List<String> prepare(Workload workload, Path input, Path folder) throws IOException {
    List<String> lines = Files.readAllLines(input);
    boolean contrast = workload.task() == Task.CONTRAST;
    Path converted = folder.resolve("input");
    Files.write(converted, workload.isGraphs() ? nodeLists(lines) : smiles(lines, contrast));

    List<String> command = new ArrayList<>();
    command.addAll(List.of(Jvm.PROGRAM, "-Xmx8g", "-cp", classPath.toString(), "moss.Miner"));
    command.addAll(List.of("-m2", "-s-" + workload.minSupport()));
    command.add(contrast ? "-S-" + Workload.MAX_INACTIVES : "-S100");
    if (workload.isGraphs()) {
      command.addAll(List.of("-inelist", "-onelist"));
    }
    if (workload.task() != Task.CLOSED) {
      command.addAll(List.of("-r5:6", "-R"));
    }
    if (REPOSITORY.contains(workload)) {
      command.add("-q");
    }
    command.addAll(List.of(converted.toString(), folder.resolve(RESULT).toString()));
    return command;
  }

  @Override
  public Tally result(Workload workload, Run run, Path folder) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve(RESULT));
    Stream<String> rows =
        workload.isGraphs()
            ? lines.stream().filter(l -> l.startsWith("s "))
            : lines.stream().skip(1);
    Tally tally = new Tally(Figure.values());
    rows.map(row -> row.split("[ ,]", -1))
        .map(row -> FIELDS_FROM_END.stream().map(i -> Integer.valueOf(row[row.length - i])))
        .forEach(values -> tally.add(1, values.toList()));
    return tally;
  }

  @Override
  public Optional<String> knownFault(Workload workload, Tally.Difference difference) {
    boolean known = !REPOSITORY.contains(workload) && difference.onlyHere() == 0;
    return known ? Optional.of(difference.onlyThere() + " duplicates") : Optional.empty();
  }

  /** Turns rows of {@code smiles,class} into {@code id,value,smiles}, with 0 for the focus. */
  private static List<String> smiles(List<String> table, boolean contrast) {
    List<String> lines = new ArrayList<>();
    for (int row = 1; row < table.size(); row++) {
      String[] cells = table.get(row).split(",", -1);
      boolean focus = !contrast || cells[1].equals("1");
      lines.add(row + (focus ? ",0," : ",1,") + cells[0]);
    }
    return lines;
  }

  /** Turns gSpan's format into one that counts nodes from 1 and names a graph at its end. */
  private static List<String> nodeLists(List<String> graphs) {
    List<String> lines = new ArrayList<>();
    for (String line : graphs) {
      String[] words = line.strip().split(" +", -1);
      switch (words[0]) {
        case "v" -> lines.add("v " + fromOne(words[1]) + " " + words[2]);
        case "e" -> lines.add("e " + fromOne(words[1]) + " " + fromOne(words[2]) + " " + words[3]);
        default -> endGraph(lines);
      }
    }
    endGraph(lines);
    return lines;
  }

  private static void endGraph(List<String> lines) {
    if (!lines.isEmpty() && !lines.get(lines.size() - 1).isEmpty()) {
      lines.addAll(List.of("g " + lines.size(), "x 0", ""));
    }
  }

  private static int fromOne(String index) {
    return Integer.parseInt(index) + 1;
  }
}

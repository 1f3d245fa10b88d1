package org.fragmine.internal.benchmark.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * How many fragments of each size and support a miner found. Miners spell fragments differently, so
 * their results are compared as tallies.
 */
public final class Tally {
  /** A figure that a miner may give for each fragment. */
  public enum Figure {
    ATOMS("atoms"),
    BONDS("bonds"),
    SUPPORT("support"),
    COMPLEMENT("complement_support");

    private final String column;

    Figure(String column) {
      this.column = column;
    }
  }

  private final List<Figure> figures;
  private final Map<List<Integer>, Long> counts = new HashMap<>();

  /** Starts an empty tally of fragments that are known by these figures. */
  public Tally(Figure... figures) {
    this.figures = List.of(figures);
  }

  /** Reads a fragment table in CSV. */
  public static Tally ofTable(Path file) throws IOException {
    try (Stream<String> stream = Files.lines(file)) {
      Iterator<String> lines = stream.iterator();
      List<String> header = List.of(lines.next().split(","));
      Tally tally = new Tally(Figure.values());
      List<Integer> columns = tally.figures.stream().map(f -> header.indexOf(f.column)).toList();
      while (lines.hasNext()) {
        // Only the fragment's text can hold commas, and all figures stand to its right.
        String[] cells = lines.next().split(",", -1);
        int shift = cells.length - header.size();
        tally.add(
            1, columns.stream().map(i -> i < 0 ? 0 : Integer.parseInt(cells[i + shift])).toList());
      }
      return tally;
    }
  }

  /** Counts fragments with the same values, which are in the order of this tally's figures. */
  public void add(long fragments, List<Integer> values) {
    counts.merge(values, fragments, Long::sum);
  }

  public long fragments() {
    return counts.values().stream().mapToLong(Long::longValue).sum();
  }

  /** Compares with a tally that has these figures or fewer, on those that it has. */
  public Difference minus(Tally other) {
    Map<List<Integer>, Long> excess = new HashMap<>();
    counts.forEach(
        (values, count) ->
            excess.merge(
                other.figures.stream().map(f -> values.get(figures.indexOf(f))).toList(),
                count,
                Long::sum));
    other.counts.forEach((values, count) -> excess.merge(values, -count, Long::sum));
    return new Difference(
        excess.values().stream().mapToLong(count -> Math.max(count, 0)).sum(),
        excess.values().stream().mapToLong(count -> Math.max(-count, 0)).sum());
  }

  /** The numbers of fragments that have no counterpart in the other tally. */
  public record Difference(long onlyHere, long onlyThere) {
    public boolean isNone() {
      return onlyHere == 0 && onlyThere == 0;
    }
  }
}

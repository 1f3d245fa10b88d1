package org.fragmine.internal.filter;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.fragmine.internal.fragments.FragmentNotation;
import org.fragmine.internal.fragments.FragmentRows;
import org.fragmine.internal.fragments.Sheet;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.label.Matching;
import org.fragmine.internal.match.Absorption;
import org.fragmine.internal.match.LabelMasks;
import org.fragmine.internal.mine.Rejection;
import org.fragmine.internal.molecule.BadRecordException;
import org.fragmine.internal.notation.GraphCode;
import org.fragmine.internal.read.Numbers;
import org.fragmine.internal.search.Workers;
import org.fragmine.internal.smarts.CdkSmarts;
import org.fragmine.internal.smarts.Facts;
import org.fragmine.internal.smarts.FragmentParser;
import org.fragmine.internal.smarts.NotPlainException;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows of a table that a larger fragment of the table absorbs. Rows compete only with
 * those of the same matching options and, for closed fragments, of the same supports, so each such
 * group is one {@link Absorption}.
 */
public final class TableFilter {
  private final FragmentRows rows;
  private final List<Integer> supportColumns;
  private final int threads;
  private final Thread caller = Thread.currentThread();
  private final Graph[] graphs;
  private final String[] reasons;
  private final int[] absorbers;
  private final Map<String, Integer> graphLabels = new ConcurrentHashMap<>();
  private final AtomicInteger lastGraphLabel = new AtomicInteger();

  private TableFilter(FragmentRows rows, List<Integer> supportColumns, int threads) {
    this.rows = rows;
    this.supportColumns = supportColumns;
    this.threads = threads;
    graphs = new Graph[rows.size()];
    reasons = new String[rows.size()];
    absorbers = new int[rows.size()];
    Arrays.fill(absorbers, Absorption.NONE);
  }

  /** Keeps the closed rows or, if supports are not to be compared, the maximal ones. */
  public static Verdicts run(FragmentRows rows, boolean closed, int threads) {
    try {
      return new TableFilter(rows, closed ? rows.supportColumns() : List.of(), threads).run();
    } catch (OutOfMemoryError e) {
      throw Sheet.tooLarge(rows.sheet().name(), e);
    }
  }

  private Verdicts run() {
    inParallel(
        rows.size(),
        () -> {
          FragmentParser parser = new FragmentParser();
          return row -> parse(row, parser);
        });
    List<List<Integer>> groups = groups();
    inParallel(groups.size(), () -> group -> absorb(groups.get(group)));
    List<Rejection> rejected = new ArrayList<>();
    for (int row = 0; row < reasons.length; row++) {
      if (reasons[row] != null) {
        rejected.add(rows.reject(row, reasons[row]));
      }
    }
    return new Verdicts(rows, absorbers, rejected);
  }

  private void parse(int row, FragmentParser parser) {
    try {
      String text = rows.soundText(row);
      Matching matching = rows.matching(row);
      if (matching.chains() || matching.induced()) {
        throw new BadRecordException(
            "containment is not decided for "
                + (matching.chains() ? "variable chains" : "induced fragments")
                + "; mine again with --report closed or maximal");
      }
      graphs[row] =
          switch (rows.notation()) {
            case SMARTS -> plain(text, matching);
            case SMILES -> parser.smiles(text, matching);
            case CODE -> FragmentParser.checkSize(GraphCode.parse(text, this::graphLabel));
          };
    } catch (BadRecordException e) {
      reasons[row] = String.valueOf(e.getMessage());
    }
  }

  private static Graph plain(String smarts, Matching matching) throws BadRecordException {
    try {
      return FragmentParser.smarts(smarts, matching);
    } catch (NotPlainException e) {
      // If it is no SMARTS at all, that is the better reason.
      CdkSmarts.parse(smarts);
      throw new BadRecordException(
          "containment is not decided for a SMARTS with " + e.getMessage());
    }
  }

  private int graphLabel(String text) {
    Integer known = graphLabels.get(text);
    return known != null
        ? known
        : graphLabels.computeIfAbsent(text, key -> lastGraphLabel.incrementAndGet());
  }

  /** Returns the groups, largest first so that the threads end together. */
  private List<List<Integer>> groups() {
    Map<List<Object>, List<Integer>> groups = new HashMap<>();
    Map<String, BigDecimal> numbers = new HashMap<>();
    for (int row = 0; row < graphs.length; row++) {
      try {
        if (graphs[row] != null) {
          groups.computeIfAbsent(key(row, numbers), key -> new ArrayList<>()).add(row);
        }
      } catch (BadRecordException e) {
        reasons[row] = String.valueOf(e.getMessage());
      }
    }
    List<List<Integer>> sorted = new ArrayList<>(groups.values());
    sorted.sort(Comparator.comparingInt(group -> -group.size()));
    return sorted;
  }

  private List<Object> key(int row, Map<String, BigDecimal> numbers) throws BadRecordException {
    Matching matching = rows.matching(row);
    List<Object> key = new ArrayList<>();
    key.add(matching.text());
    key.add(String.valueOf(matching.rings()));
    for (int column : supportColumns) {
      String cell = rows.row(row).cell(column);
      BigDecimal support = numbers.computeIfAbsent(cell, TableFilter::number);
      if (support == null) {
        String name = rows.sheet().header().get(column);
        throw new BadRecordException(
            cell.isEmpty() ? "no value in '" + name + "'" : "'" + name + "' is no number: " + cell);
      }
      key.add(support);
    }
    return key;
  }

  private static @Nullable BigDecimal number(String cell) {
    BigDecimal number = Numbers.parse(cell.replace("%", "").strip());
    return number == null ? null : number.stripTrailingZeros();
  }

  private void absorb(List<Integer> group) {
    LabelMasks masks = rows.notation() == FragmentNotation.CODE ? LabelMasks.EXACT : Facts.MASKS;
    int[] found = Absorption.absorbers(group.stream().map(row -> graphs[row]).toList(), masks);
    for (int member = 0; member < found.length; member++) {
      if (found[member] != Absorption.NONE) {
        absorbers[group.get(member)] = group.get(found[member]);
      }
    }
  }

  /** Gives each index below the count to the task of one of the threads. */
  private void inParallel(int count, Supplier<IntConsumer> newTask) {
    AtomicInteger next = new AtomicInteger();
    Workers.run(
        Math.max(1, Math.min(threads, count)),
        () -> {
          IntConsumer task = newTask.get();
          for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
            if (caller.isInterrupted()) {
              throw new CancellationException("The filter was cancelled.");
            }
            task.accept(index);
          }
        });
  }
}

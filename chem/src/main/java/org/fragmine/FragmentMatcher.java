package org.fragmine;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import org.fragmine.internal.fragments.FragmentNotation;
import org.fragmine.internal.fragments.FragmentRows;
import org.fragmine.internal.matching.MatchRun;
import org.fragmine.internal.matching.Screen;
import org.fragmine.internal.mine.Source;
import org.fragmine.internal.molecule.BadRecordException;
import org.fragmine.internal.read.GraphLabels;
import org.fragmine.internal.read.InputRecord;

/**
 * Finds a table's fragments in molecules, under the matching options with which they were mined.
 * Make it once, with {@link Fragmine#matcher}, and share it between threads.
 *
 * <pre>{@code
 * FragmentMatcher matcher = Fragmine.matcher(Fragments.read(Path.of("alerts.csv")));
 * Matches aspirin = matcher.match("CC(=O)Oc1ccccc1C(=O)O");
 * aspirin.bits().stream().forEach(i -> System.out.println(matcher.ids().get(i)));
 * }</pre>
 */
public final class FragmentMatcher {
  private final FragmentRows rows;
  private final Screen screen;

  FragmentMatcher(FragmentRows rows) {
    this.rows = rows;
    // Codes get their labels from the graphs, which come later; their ids need none.
    screen = new Screen(rows, hasCodes() ? GraphLabels.NUMBERS : null);
  }

  /** Returns the ids of the fragments, in the table's order and without the rejected ones. */
  public List<String> ids() {
    return screen.ids();
  }

  /** Returns the rows of the table that cannot be matched. */
  public List<RejectedRecord> rejected() {
    return screen.rejected().stream().map(RejectedRecord::new).toList();
  }

  /** Returns what a user should be told: rejected rows, and how the table was read. */
  public List<String> warnings() {
    return screen.warnings();
  }

  /**
   * Matches one molecule, given as SMILES or as a molfile.
   *
   * @throws FragmineException if it cannot be read; the message is the reason
   */
  public Matches match(String structure) {
    Screen.checkKinds(rows, false);
    InputRecord record = InputRecord.of(1, "1", structure, null);
    try {
      return new Matches(screen, record, screen.match(record, false));
    } catch (BadRecordException e) {
      throw new FragmineException(String.valueOf(e.getMessage()), e);
    }
  }

  /**
   * Matches molecules or labelled graphs on all processors.
   *
   * @param action takes each molecule's id and matches, one at a time, in the order of the input
   * @return the records that were skipped
   */
  public List<RejectedRecord> match(Molecules molecules, BiConsumer<String, Matches> action) {
    Source input = molecules.source();
    Screen.checkKinds(rows, input.isGraphs());
    Screen fitted = hasCodes() ? new Screen(rows, input.graphLabels()) : screen;
    Iterator<InputRecord> records = input.records().iterator();
    List<RejectedRecord> skipped = new ArrayList<>();
    new MatchRun(
            fitted,
            () -> records.hasNext() ? records.next() : null,
            Runtime.getRuntime().availableProcessors(),
            rejection -> skipped.add(new RejectedRecord(rejection)))
        .forEach((record, hits) -> action.accept(record.id(), new Matches(fitted, record, hits)));
    return List.copyOf(skipped);
  }

  private boolean hasCodes() {
    return rows.notation() == FragmentNotation.CODE;
  }
}

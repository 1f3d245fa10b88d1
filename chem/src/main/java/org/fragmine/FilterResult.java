package org.fragmine;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.fragmine.internal.filter.Verdicts;
import org.fragmine.internal.match.Absorption;
import org.fragmine.internal.write.OutputFiles;
import org.fragmine.internal.write.TableFormat;

/**
 * What a filter made of each row of its {@link Fragments}: it is kept, absorbed by a kept row, or
 * rejected. Rows are given by their position, from 0. Immutable.
 */
public final class FilterResult {
  private final Verdicts verdicts;

  FilterResult(Verdicts verdicts) {
    this.verdicts = verdicts;
  }

  /** Returns the closed or maximal rows, ascending. */
  public int[] kept() {
    return verdicts.kept();
  }

  /** Returns the largest kept row that absorbs a row, or nothing if that is kept or rejected. */
  public OptionalInt absorber(int row) {
    int absorber = verdicts.absorber(row);
    return absorber == Absorption.NONE ? OptionalInt.empty() : OptionalInt.of(absorber);
  }

  /** Returns the rows that cannot be read, or whose SMARTS has logic that cannot be compared. */
  public List<RejectedRecord> rejected() {
    return verdicts.rejected().stream().map(RejectedRecord::new).toList();
  }

  /** Returns what a user should be told: rejected rows, and how the table was read. */
  public List<String> warnings() {
    return verdicts.warnings();
  }

  /**
   * Writes the kept rows with all their columns, whole or not at all, as CSV or TSV.
   *
   * @throws FragmineException if the extension is another or the file cannot be written
   */
  public void write(Path file) {
    char delimiter = TableFormat.delimiterOf(file);
    OutputFiles.write(file, out -> verdicts.writeKept(out, delimiter));
  }
}

package org.fragmine.internal.filter;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.fragmine.internal.fragments.FragmentRows;
import org.fragmine.internal.match.Absorption;
import org.fragmine.internal.mine.Rejection;
import org.fragmine.internal.write.CsvWriter;

/** What became of each row of a filtered table: kept, absorbed by another, or set aside. */
public final class Verdicts {
  private final FragmentRows rows;
  private final int[] absorbers;
  private final List<Rejection> rejected;

  Verdicts(FragmentRows rows, int[] absorbers, List<Rejection> rejected) {
    this.rows = rows;
    this.absorbers = absorbers;
    this.rejected = List.copyOf(rejected);
  }

  public int[] kept() {
    BitSet aside = new BitSet();
    rejected.forEach(rejection -> aside.set(rejection.index()));
    return IntStream.range(0, absorbers.length)
        .filter(row -> absorbers[row] == Absorption.NONE && !aside.get(row))
        .toArray();
  }

  /** Returns the row that absorbs the given one, or {@link Absorption#NONE}. */
  public int absorber(int row) {
    return absorbers[row];
  }

  public List<Rejection> rejected() {
    return rejected;
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(rows.warnings());
    if (!rejected.isEmpty()) {
      warnings.add(rows.explain(rejected));
    }
    return List.copyOf(warnings);
  }

  /** Writes the kept rows with all their columns. */
  public void writeKept(OutputStream out, char delimiter) throws IOException {
    CsvWriter csv = new CsvWriter(out, delimiter).header(rows.sheet().header());
    for (int row : kept()) {
      cells(row, csv).endLine();
    }
    csv.flush();
  }

  /** Writes the absorbed rows, each with the id and the text of its absorber. */
  public void writeAbsorbed(OutputStream out, char delimiter) throws IOException {
    List<String> header = new ArrayList<>(rows.sheet().header());
    header.addAll(List.of("absorbed_by", "absorbing_fragment"));
    CsvWriter csv = new CsvWriter(out, delimiter).header(header);
    for (int row = 0; row < absorbers.length; row++) {
      if (absorbers[row] != Absorption.NONE) {
        cells(row, csv).text(rows.id(absorbers[row])).text(rows.text(absorbers[row])).endLine();
      }
    }
    csv.flush();
  }

  private CsvWriter cells(int row, CsvWriter csv) {
    for (int column = 0; column < rows.sheet().header().size(); column++) {
      csv.text(rows.row(row).cell(column));
    }
    return csv;
  }
}

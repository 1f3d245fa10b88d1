package org.fragmine.internal.matching;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.fragmine.internal.write.CsvWriter;

/** The forms of a table of matches. Each has a row a molecule, which begins with its id. */
public enum MatchReport {
  /** A column a fragment: 1 if it occurs, else 0. */
  PRESENCE,
  /** One column, with a 0 or 1 a fragment. */
  BITS,
  /** A column a fragment: its number of occurrences. */
  COUNTS,
  /** A column a fragment: the indices of its atoms. */
  ATOMS;

  /** Tells whether the first occurrence is not enough. */
  public boolean locates() {
    return this == COUNTS || this == ATOMS;
  }

  public List<String> header(List<String> fragmentIds) {
    List<String> header = new ArrayList<>(List.of(Screen.ID_COLUMN));
    header.addAll(this == BITS ? List.of("bits") : fragmentIds);
    return header;
  }

  /** Writes a molecule's row. */
  public void write(String id, Hits hits, int fragments, CsvWriter csv) throws IOException {
    csv.text(id);
    if (this == BITS) {
      csv.cell(hits.bits(fragments));
    }
    for (int fragment = 0; this != BITS && fragment < fragments; fragment++) {
      switch (this) {
        case ATOMS -> csv.cell(hits.atomList(fragment));
        case COUNTS -> csv.number(hits.count(fragment));
        default -> csv.number(hits.present().get(fragment) ? 1 : 0);
      }
    }
    csv.endLine();
  }
}

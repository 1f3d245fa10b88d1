package org.fragmine.internal.read;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a table's header is, if it has one, and where its data begin.
 *
 * @param header the row that names the columns, if any does
 * @param titles the rows above the header, comments aside
 * @param data the rows below the header, comments aside
 */
record Layout(@Nullable Row header, List<Row> titles, List<Row> data) {

  /** Finds the layout in a table's first rows. */
  static Layout of(List<Row> rows, StructureSniffer sniffer) {
    int header = findHeader(rows, sniffer);
    List<Row> titles = new ArrayList<>();
    List<Row> data = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      // PubChem describes each column in rows under the header.
      boolean describes = data.isEmpty() && row.cell(0).startsWith("RESULT_");
      if (i != header && !describes && !(i < header && row.looksLikeComment())) {
        (i < header ? titles : data).add(row);
      }
    }
    return new Layout(header < 0 ? null : rows.get(header), titles, data);
  }

  /** The header is the row most like one among those above the first structure. */
  private static int findHeader(List<Row> rows, StructureSniffer sniffer) {
    int end = 0;
    while (end < rows.size() && !isData(rows.get(end), sniffer)) {
      end++;
    }
    int dataWidth = end < rows.size() ? rows.get(end).cells().size() : 0;
    int best = -1;
    int bestScore = 0;
    for (int i = 0; i < end; i++) {
      int score = headerScore(rows.get(i), dataWidth, sniffer);
      if (score > bestScore) {
        best = i;
        bestScore = score;
      }
    }
    return best;
  }

  private static boolean isData(Row row, StructureSniffer sniffer) {
    return !row.looksLikeComment() && !sniffer.hasStructureName(row) && sniffer.hasStructure(row);
  }

  /** Returns 0 for a row that is no header, and more for more names. */
  private static int headerScore(Row row, int dataWidth, StructureSniffer sniffer) {
    boolean named = sniffer.hasStructureName(row);
    boolean even = row.cells().size() == dataWidth;
    if (row.looksLikeComment()) {
      // As in "#smiles,name", but not a sentence that speaks of SMILES.
      return named && even && (dataWidth > 2 || sniffer.isStructureName(row.cell(0))) ? 1 : 0;
    }
    if (named && (row.filledCells() > 1 || dataWidth <= 1)) {
      return Integer.MAX_VALUE;
    }
    int names = dataWidth == 0 ? row.filledCells() : Math.min(row.filledCells(), dataWidth);
    return couldBeNames(row) ? 2 * names + (even ? 1 : 0) : 0;
  }

  /** A row with a number or a broken SMILES in it is data, and must be reported as such. */
  private static boolean couldBeNames(Row row) {
    boolean suggestive = false;
    boolean onlyWords = true;
    for (String cell : row.cells()) {
      suggestive |= ColumnNames.suggestsStructure(cell);
      onlyWords &= Numbers.parse(cell) == null && !resemblesSmiles(cell);
    }
    return row.problem() == null && (onlyWords || (suggestive && row.filledCells() > 2));
  }

  private static boolean resemblesSmiles(String cell) {
    int atoms = 0;
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if ("CcNnOoSs".indexOf(c) >= 0) {
        atoms++;
      } else if ("FHBrl0123456789()[]=#@+-/\\.%".indexOf(c) < 0) {
        return false;
      }
    }
    return atoms > 0 && cell.length() > 2 && (cell.contains("C") || cell.contains("c"));
  }
}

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
  static Layout of(List<Row> rows) {
    int header = findHeader(rows);
    List<Row> titles = new ArrayList<>();
    List<Row> data = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      // PubChem describes each column in rows under the header.
      boolean describes = data.isEmpty() && row.cell(0).startsWith("RESULT_");
      if (i != header && !describes && !(i < header && isComment(row))) {
        (i < header ? titles : data).add(row);
      }
    }
    return new Layout(header < 0 ? null : rows.get(header), titles, data);
  }

  /** Tells whether the row starts as a comment does, which no SMILES can. */
  static boolean isComment(Row row) {
    return row.cell(0).startsWith("#") || row.cell(0).startsWith("//");
  }

  /** The header is the row most like one among those above the first structure. */
  private static int findHeader(List<Row> rows) {
    StructureSniffer sniffer = new StructureSniffer();
    int end = 0;
    while (end < rows.size() && !isData(rows.get(end), sniffer)) {
      end++;
    }
    int dataWidth = end < rows.size() ? rows.get(end).cells().size() : 0;
    int best = -1;
    int bestScore = 0;
    for (int i = 0; i < end; i++) {
      int score = headerScore(rows.get(i), dataWidth);
      if (score > bestScore) {
        best = i;
        bestScore = score;
      }
    }
    return best;
  }

  private static boolean isData(Row row, StructureSniffer sniffer) {
    return !isComment(row) && !namesStructure(row) && sniffer.hasStructure(row);
  }

  private static boolean namesStructure(Row row) {
    for (String cell : row.cells()) {
      if (ColumnNames.isPlainStructure(cell)) {
        return true;
      }
    }
    return false;
  }

  /** Returns 0 for a row that is no header, and more for more names. */
  private static int headerScore(Row row, int dataWidth) {
    if (row.problem() != null) {
      return 0;
    }
    boolean named = namesStructure(row);
    if (isComment(row)) {
      // As in "#smiles,name", but not a sentence that speaks of SMILES.
      boolean first = ColumnNames.isPlainStructure(row.cell(0));
      return named && row.cells().size() == dataWidth && (first || dataWidth > 2) ? 1 : 0;
    }
    if (named && (row.filledCells() > 1 || dataWidth <= 1)) {
      return Integer.MAX_VALUE;
    }
    boolean suggestive = false;
    for (String cell : row.cells()) {
      suggestive |= ColumnNames.suggestsStructure(cell);
    }
    int names = dataWidth == 0 ? row.filledCells() : Math.min(row.filledCells(), dataWidth);
    return named || (suggestive && names > 2) || hasOnlyWords(row)
        ? 2 * names + (row.cells().size() == dataWidth ? 1 : 0)
        : 0;
  }

  /** A row with a number or a broken SMILES in it is data, and must be reported as such. */
  private static boolean hasOnlyWords(Row row) {
    for (String cell : row.cells()) {
      if (Numbers.parse(cell) != null || resemblesSmiles(cell)) {
        return false;
      }
    }
    return true;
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

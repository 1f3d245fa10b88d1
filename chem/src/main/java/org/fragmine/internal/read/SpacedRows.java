package org.fragmine.internal.read;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Splits the lines of a SMILES file at blanks. The last column takes the rest of the line, up to a
 * tab, so that a name may have spaces. A CXSMILES layer is dropped: it changes no atom or bond.
 */
final class SpacedRows implements Rows {
  private final Lines lines;
  private final int columns;

  SpacedRows(Lines lines, int columns) {
    this.lines = lines;
    this.columns = columns;
  }

  @Override
  public @Nullable Row next() {
    String line;
    while ((line = lines.next()) != null) {
      if (Lines.isCut(line)) {
        return new Row(lines.number(), List.of(line.substring(0, 100)), Lines.TOO_LONG);
      }
      List<String> cells = split(line);
      if (!cells.isEmpty()) {
        return new Row(lines.number(), cells, null);
      }
    }
    return null;
  }

  private List<String> split(String line) {
    List<String> cells = new ArrayList<>(2);
    int start = Text.wordStart(line, 0);
    while (start < line.length()) {
      int end = cellEnd(line, start, cells.size() + 1 >= columns);
      cells.add(unquoted(Text.trim(line.substring(start, end))));
      start = Text.wordStart(line, end);
      int layerEnd = line.startsWith("|", start) ? line.indexOf('|', start + 1) : -1;
      if (layerEnd >= 0) {
        start = Text.wordStart(line, layerEnd + 1);
      }
    }
    return cells;
  }

  private static int cellEnd(String line, int start, boolean isLast) {
    if (isLast) {
      int tab = line.indexOf('\t', start);
      return tab < 0 ? line.length() : tab;
    }
    int quote = line.charAt(start) == '"' ? line.indexOf('"', start + 1) : -1;
    return Text.wordEnd(line, Math.max(start, quote));
  }

  private static String unquoted(String cell) {
    boolean quoted = cell.startsWith("\"") && cell.indexOf('"', 1) == cell.length() - 1;
    return quoted ? cell.substring(1, cell.length() - 1) : cell;
  }
}

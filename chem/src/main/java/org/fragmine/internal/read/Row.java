package org.fragmine.internal.read;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row of a table, with its cells trimmed.
 *
 * @param line the line of the file, or the row of the sheet, on which it starts
 * @param problem why its cells cannot be trusted, if so
 */
public record Row(int line, List<String> cells, @Nullable String problem) implements Serializable {
  /** Returns a cell, or "" for a column that the row does not reach. */
  public String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** Returns the number of cells up to the last that is not empty. */
  int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  boolean looksLikeComment() {
    return Text.isComment(cell(0));
  }

  int filledCells() {
    int filled = 0;
    for (String cell : cells) {
      filled += cell.isEmpty() ? 0 : 1;
    }
    return filled;
  }
}

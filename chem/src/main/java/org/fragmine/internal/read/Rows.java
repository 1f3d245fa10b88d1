package org.fragmine.internal.read;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a file or sheet, before anything is known about its header. */
interface Rows {
  /** Returns the next row that is not empty, or null after the last. */
  @Nullable Row next();

  /** Reads up to so many rows, and the comments among them. */
  default List<Row> take(int count) {
    List<Row> rows = new ArrayList<>();
    Row row;
    int counted = 0;
    while (counted < count && rows.size() < Lines.MAX_AHEAD && (row = next()) != null) {
      rows.add(row);
      counted += row.looksLikeComment() ? 0 : 1;
    }
    return rows;
  }
}

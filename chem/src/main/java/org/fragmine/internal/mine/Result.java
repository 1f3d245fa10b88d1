package org.fragmine.internal.mine;

import java.util.List;
import java.util.Map;
import org.fragmine.Limit;
import org.fragmine.internal.table.Census;
import org.fragmine.internal.table.Field;
import org.fragmine.internal.table.Row;
import org.fragmine.internal.table.RowStore;
import org.jspecify.annotations.Nullable;

/**
 * All that a run gives.
 *
 * @param layout the columns, and what the rows refer to
 * @param rows the rows; empty if they were streamed
 * @param found the number of rows, stored or streamed
 * @param limit the limit that ended the search, or null if the rows are all there are
 * @param warnings sentences for the user
 * @param counters what the search made and pruned
 */
public record Result(
    Layout layout,
    RowStore rows,
    int found,
    @Nullable Limit limit,
    List<String> warnings,
    Map<String, Long> counters) {

  public int size() {
    return rows.size();
  }

  public Row row(int index) {
    return rows.row(index);
  }

  public List<Field> fields() {
    return layout.fields();
  }

  public Field field(String name) {
    for (Field field : fields()) {
      if (field.name().equals(name)) {
        return field;
      }
    }
    List<String> names = fields().stream().map(Field::name).toList();
    throw new IllegalArgumentException("There is no column '" + name + "', only " + names + ".");
  }

  public Census census() {
    return layout.census();
  }

  public List<Rejection> rejected() {
    return layout.rejected();
  }
}

package org.fragmine.knime.table;

import java.util.Optional;
import java.util.function.Function;
import org.fragmine.FragmineException;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;

/** A column of an input table, read as text. */
public final class InputColumn {
  private final String name;
  private final int index;
  private final Function<DataCell, @Nullable String> reader;

  InputColumn(DataTableSpec spec, String name, Function<DataCell, @Nullable String> reader) {
    this.name = name;
    this.index = spec.findColumnIndex(name);
    this.reader = reader;
  }

  /** Returns the column that a dialog's option names, or fails with that option's label. */
  public static InputColumn named(DataTableSpec spec, String name, String label) {
    if (spec.findColumnIndex(name) < 0) {
      throw new FragmineException(
          "\"%s\": the table has no column \"%s\". It has: %s."
              .formatted(label, name, String.join(", ", spec.getColumnNames())));
    }
    return new InputColumn(spec, name, DataCell::toString);
  }

  public static Optional<InputColumn> ifPresent(DataTableSpec spec, String name) {
    return spec.findColumnIndex(name) < 0
        ? Optional.empty()
        : Optional.of(new InputColumn(spec, name, DataCell::toString));
  }

  public String name() {
    return name;
  }

  /** Returns the text of the row's cell, or null if it is missing. */
  public @Nullable String text(DataRow row) {
    DataCell cell = row.getCell(index);
    return cell.isMissing() ? null : reader.apply(cell);
  }
}

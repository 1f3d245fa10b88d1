package org.fragmine.knime.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;

/**
 * A column that a node makes.
 *
 * @param <T> what its cells are made from
 */
public record OutputColumn<T>(String name, DataType type, Function<T, DataCell> factory) {
  public static OutputColumn<String> text(String name) {
    return new OutputColumn<>(name, StringCell.TYPE, StringCell::new);
  }

  public static OutputColumn<Integer> integer(String name) {
    return new OutputColumn<>(name, IntCell.TYPE, IntCell::new);
  }

  /** Returns the spec of a table that has the columns of another, and then these. */
  public static DataTableSpec appended(
      DataTableSpec base, List<? extends OutputColumn<?>> columns) {
    List<DataColumnSpec> specs = new ArrayList<>(base.stream().toList());
    Set<String> taken = new HashSet<>(Arrays.asList(base.getColumnNames()));
    for (OutputColumn<?> column : columns) {
      String name = column.name;
      for (int copy = 1; !taken.add(name); copy++) {
        name = column.name + " (#" + copy + ")";
      }
      specs.add(new DataColumnSpecCreator(name, column.type).createSpec());
    }
    return new DataTableSpec(specs.toArray(DataColumnSpec[]::new));
  }

  public static DataTableSpec spec(List<? extends OutputColumn<?>> columns) {
    return appended(new DataTableSpec(), columns);
  }

  /** Returns the column that takes its values from a larger thing. Null is a missing cell. */
  public <S> OutputColumn<S> from(Function<S, @Nullable T> part) {
    return new OutputColumn<>(
        name,
        type,
        source -> {
          T value = part.apply(source);
          return value == null ? DataType.getMissingCell() : factory.apply(value);
        });
  }

  public static <S> DataCell[] cells(List<OutputColumn<S>> columns, S source) {
    return columns.stream().map(column -> column.factory.apply(source)).toArray(DataCell[]::new);
  }
}

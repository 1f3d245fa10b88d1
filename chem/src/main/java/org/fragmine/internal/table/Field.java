package org.fragmine.internal.table;

import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.fragmine.Column;
import org.fragmine.internal.notation.Bytes;
import org.jspecify.annotations.Nullable;

/** A column of the fragment table, with the way to a row's value in it. */
public final class Field {
  private final Column column;
  private final Function<Row, @Nullable Object> value;
  private final @Nullable BiConsumer<Row, Bytes> printer;

  Field(
      Column column,
      Function<Row, @Nullable Object> value,
      @Nullable BiConsumer<Row, Bytes> printer) {
    this.column = column;
    this.value = value;
    this.printer = printer;
  }

  /** Returns a column that is worked out from the row whenever it is read. */
  public static Field of(String name, Column.Type type, Function<Row, @Nullable Object> value) {
    return new Field(Column.of(name, type), value, null);
  }

  /** Returns a column of the values that a search method gives with each row. */
  public static Field extra(String name, Column.Type type, int index) {
    return of(name, type, row -> row.extra(index));
  }

  public static Field integer(String name, ToIntFunction<Row> value) {
    return new Field(
        Column.of(name, Column.Type.INTEGER),
        value::applyAsInt,
        (row, out) -> out.addNumber(value.applyAsInt(row)));
  }

  public Column column() {
    return column;
  }

  public String name() {
    return column.name();
  }

  public @Nullable Object value(Row row) {
    return value.apply(row);
  }

  /** Returns the value as files have it. */
  public String text(Row row) {
    return Cells.text(value(row));
  }

  /** Tells whether the values never need quotes in CSV, and {@link #print} is the fast way. */
  public boolean isPlain() {
    return printer != null;
  }

  /** Adds {@link #text} to a buffer. */
  public void print(Row row, Bytes out) {
    if (printer == null) {
      out.add(text(row));
    } else {
      printer.accept(row, out);
    }
  }
}

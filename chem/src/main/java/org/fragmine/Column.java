package org.fragmine;

import org.jspecify.annotations.Nullable;

/** The name and type of a column of the fragment table. */
public final class Column {
  /** What a column holds. Later releases may add types. */
  public enum Type {
    /** A {@link String}. */
    TEXT,
    /** A {@link String} in SMARTS. */
    SMARTS,
    /** A {@link String} in SMILES. */
    SMILES,
    /** An {@link Integer}. */
    INTEGER,
    /** A {@link Number} with a fraction; read it with {@link Number#doubleValue}. */
    DECIMAL
  }

  private final String name;
  private final Type type;

  private Column(String name, Type type) {
    this.name = name;
    this.type = type;
  }

  /** Returns the column of that name and type. */
  public static Column of(String name, Type type) {
    return new Column(name, type);
  }

  /** Returns the name, as in the header of a CSV file. */
  public String name() {
    return name;
  }

  /** Returns the type of the column's values. */
  public Type type() {
    return type;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Column column && name.equals(column.name) && type == column.type;
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}

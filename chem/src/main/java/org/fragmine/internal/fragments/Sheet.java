package org.fragmine.internal.fragments;

import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fragmine.FragmineException;
import org.fragmine.internal.label.ElementSet;
import org.fragmine.internal.mine.Advice;
import org.fragmine.internal.mine.Result;
import org.fragmine.internal.read.Row;
import org.fragmine.internal.read.TableReader;
import org.fragmine.internal.smarts.NotPlainException;
import org.fragmine.internal.smarts.PlainSmarts;
import org.fragmine.internal.table.Field;

/**
 * A table of text.
 *
 * @param name what messages call it
 * @param warnings what its reader had to say
 */
public record Sheet(String name, List<String> header, List<Row> rows, List<String> warnings)
    implements Serializable {
  /** The index of a column that the table lacks. Its cells read as empty. */
  public static final int NO_COLUMN = -1;

  public static Sheet read(Path file) {
    return read(TableReader.open(file, Sheet::looksLikeFragment), file.toString());
  }

  public static Sheet read(InputStream bytes, String name) {
    return read(TableReader.open(bytes, name, Sheet::looksLikeFragment), name);
  }

  /** Helps the reader to find delimiter and header. It must be quick, so CDK is not asked. */
  private static boolean looksLikeFragment(String cell) {
    int depth = 0;
    boolean hasBrackets = false;
    for (int i = 0; i < cell.length() && depth >= 0; i++) {
      char symbol = cell.charAt(i);
      depth += symbol == '[' ? 1 : symbol == ']' ? -1 : 0;
      hasBrackets |= depth > 0;
      if (symbol <= ' ' || (depth == 0 && separatesCells(cell, i))) {
        return false;
      }
    }
    return hasBrackets ? depth == 0 && !cell.contains("\"") : isBareSmarts(cell);
  }

  /** Outside brackets, a comma or semicolon of a SMARTS stands between two bond symbols. */
  private static boolean separatesCells(String cell, int at) {
    return ",;|".indexOf(cell.charAt(at)) >= 0
        && (at == 0 || "-=#:~@".indexOf(cell.charAt(at - 1)) < 0);
  }

  /** Words such as "a" or "no" are SMARTS by chance; the reader knows the SMILES among them. */
  private static boolean isBareSmarts(String cell) {
    try {
      return !cell.chars().allMatch(Character::isLetter)
          && PlainSmarts.parse(cell, ElementSet.NONE).edgeCount() > 0;
    } catch (NotPlainException e) {
      return false;
    }
  }

  private static Sheet read(TableReader reader, String name) {
    try (reader) {
      List<Row> rows = new ArrayList<>();
      for (Row row = reader.next(); row != null; row = reader.next()) {
        rows.add(row);
      }
      return new Sheet(name, reader.header(), rows, reader.warnings());
    } catch (OutOfMemoryError e) {
      throw tooLarge(name, e);
    }
  }

  /** Returns a table of the given cells. Null stands for an empty one. */
  public static Sheet of(List<String> header, List<? extends List<?>> cells) {
    List<Row> rows = new ArrayList<>();
    for (List<?> row : cells) {
      List<String> texts =
          row.stream().map(cell -> cell == null ? "" : cell.toString().strip()).toList();
      rows.add(new Row(rows.size() + 1, texts, null));
    }
    return new Sheet("the fragment table", List.copyOf(header), rows, List.of());
  }

  /** Returns a mined table as it would be read back from a file. */
  public static Sheet of(Result table) {
    List<List<String>> cells = new ArrayList<>();
    for (int index = 0; index < table.size(); index++) {
      var row = table.row(index);
      cells.add(table.fields().stream().map(field -> field.text(row)).toList());
    }
    return of(table.fields().stream().map(Field::name).toList(), cells);
  }

  /** Returns the error for a table that does not fit in memory. */
  public static FragmineException tooLarge(String name, OutOfMemoryError cause) {
    return new FragmineException(
        "There is too little memory for the fragments of "
            + name
            + ". Use fewer, or "
            + Advice.moreMemory()
            + ".",
        cause);
  }

  /** Returns the column of a name, in any letter case, or {@link #NO_COLUMN}. */
  public int find(String column) {
    int exact = header.indexOf(column);
    for (int index = 0; exact < 0 && index < header.size(); index++) {
      if (header.get(index).equalsIgnoreCase(column.strip())) {
        return index;
      }
    }
    return exact;
  }

  /** Returns the column that the user named with an option. */
  int require(String column, String option) {
    int index = find(column);
    if (index == NO_COLUMN) {
      throw missing("no column '" + column + "'", option);
    }
    return index;
  }

  FragmineException missing(String what, String option) {
    return new FragmineException(
        "There is "
            + what
            + " in "
            + name
            + ". Give "
            + option
            + " one of: "
            + String.join(", ", header)
            + ".");
  }

  String lowerCaseName(int column) {
    return header.get(column).toLowerCase(Locale.ROOT);
  }
}

package org.fragmine.internal.read;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table as a header and rows: delimited text in any usual dialect, or a workbook's sheet.
 * Empty rows, comments and titles are passed over. A table without a header gets the column names
 * 1, 2, 3 and so on.
 */
public final class TableReader implements AutoCloseable {
  private static final int SAMPLE_ROWS = 100;

  private final Input input;
  private final Rows rows;
  private final List<Row> sample;
  private final Deque<Row> ahead;
  private final List<String> header = new ArrayList<>();
  private final boolean hasHeader;
  private final StructureSniffer sniffer;

  private TableReader(Input input, Rows rows, StructureSniffer sniffer) {
    this.sniffer = sniffer;
    this.input = input;
    this.rows = rows;
    List<Row> first = rows.take(SAMPLE_ROWS);
    Layout layout = Layout.of(first, sniffer);
    Row names = layout.header();
    // A SMILES file seldom has a header, and a bad first line must not pass for one.
    if (names != null && isSmilesFile() && !isSmilesHeader(names)) {
      layout = new Layout(null, List.of(), first);
      names = null;
    }
    hasHeader = names != null;
    sample = new ArrayList<>();
    for (Row row : layout.data()) {
      if (!isComment(row)) {
        sample.add(row);
      }
    }
    ahead = new ArrayDeque<>(sample);
    nameColumns(names);
    if (hasHeader && hasRowNames()) {
      header.add(0, "row name");
    }
    if (names != null && !layout.titles().isEmpty()) {
      input.warn("line " + names.line() + " is taken as the header; the text above it is skipped.");
    }
  }

  /**
   * Reads a table of fragments. The test for a fragment's cell helps to find dialect and header.
   */
  public static TableReader open(Path file, Predicate<String> isFragment) {
    return open(Input.open(file), new StructureSniffer(isFragment));
  }

  /** Reads a table of fragments from a stream, which messages call by the given name. */
  public static TableReader open(InputStream bytes, String name, Predicate<String> isFragment) {
    return open(Input.open(bytes, name), new StructureSniffer(isFragment));
  }

  private static TableReader open(Input input, StructureSniffer sniffer) {
    try {
      return input.isZip() ? ofWorkbook(input, sniffer) : ofText(input, new Lines(input), sniffer);
    } catch (RuntimeException e) {
      input.close();
      throw e;
    }
  }

  static TableReader ofWorkbook(Input input, StructureSniffer sniffer) {
    return new TableReader(input, Workbook.rowsOf(input, sniffer), sniffer);
  }

  static TableReader ofText(Input input, Lines lines, StructureSniffer sniffer) {
    return new TableReader(input, Dialect.rowsOf(lines, input.extension(), sniffer), sniffer);
  }

  private boolean isSmilesHeader(Row row) {
    return sniffer.hasStructureName(row) || ColumnNames.guessId(row.cells(), 0) != ColumnNames.NONE;
  }

  private void nameColumns(@Nullable Row names) {
    int width = names == null ? 0 : names.cells().size();
    for (Row row : names == null ? sample : List.<Row>of()) {
      width = Math.max(width, row.width());
    }
    for (int column = 0; column < width; column++) {
      String name = names == null ? "" : names.cell(column);
      if (column == 0 && name.length() > 1 && name.startsWith("#")) {
        name = Text.trim(name.substring(1));
      }
      header.add(name.isEmpty() ? Integer.toString(column + 1) : name);
    }
  }

  /** R writes row names in a first column, and leaves that column out of the header. */
  private boolean hasRowNames() {
    int shifted = 0;
    for (Row row : sample) {
      for (int column = 0;
          column < header.size() && row.cells().size() == header.size() + 1;
          column++) {
        if (sniffer.isStructureName(header.get(column))
            && !sniffer.isStructure(row.cell(column))
            && sniffer.isStructure(row.cell(column + 1))) {
          shifted++;
        }
      }
    }
    return 2 * shifted > sample.size();
  }

  /** Returns the names of the columns. */
  public List<String> header() {
    return List.copyOf(header);
  }

  /** Returns the next row, or null after the last. */
  public @Nullable Row next() {
    if (!ahead.isEmpty()) {
      return ahead.removeFirst();
    }
    Row row = rows.next();
    while (row != null && isComment(row)) {
      row = rows.next();
    }
    return row;
  }

  /** An id such as "#12" starts no comment, which shows by the structure beside it. */
  private boolean isComment(Row row) {
    if (!row.looksLikeComment()) {
      return false;
    }
    return rows instanceof SpacedRows
        || row.filledCells() == 1
        || (row.cell(0).contains(" ") && !sniffer.hasStructure(row))
        || sniffer.isStructure(Text.trim(row.cell(0).substring(1)));
  }

  /** Returns what the user should know about how the file was read. */
  public List<String> warnings() {
    return input.warnings();
  }

  StructureSniffer sniffer() {
    return sniffer;
  }

  boolean hasHeader() {
    return hasHeader;
  }

  boolean isSmilesFile() {
    return isSpaced() || input.extension().startsWith("smi");
  }

  /** Tells whether blanks separate the columns, so that a row's width says little. */
  boolean isSpaced() {
    return rows instanceof SpacedRows;
  }

  /** Returns the first rows of data, whether or not they have been read. */
  List<Row> sample() {
    return sample;
  }

  @Override
  public void close() {
    input.close();
  }
}

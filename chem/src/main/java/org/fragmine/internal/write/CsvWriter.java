package org.fragmine.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.fragmine.internal.notation.Bytes;
import org.fragmine.internal.table.Field;
import org.fragmine.internal.table.Row;

/** Writes delimited text in UTF-8, quoted as RFC 4180 has it, with Unix line ends. */
public final class CsvWriter {
  private static final int BUFFER = 1 << 16;

  private final OutputStream out;
  private final char delimiter;
  private final Bytes line = new Bytes();
  private boolean atStart = true;

  public CsvWriter(OutputStream out, char delimiter) {
    this.out = out;
    this.delimiter = delimiter;
  }

  /** Writes a line of column names. */
  public CsvWriter header(List<String> names) throws IOException {
    names.forEach(this::text);
    endLine();
    return this;
  }

  public CsvWriter number(long number) {
    separate();
    if (number == (int) number) {
      line.addNumber((int) number);
    } else {
      line.add(Long.toString(number));
    }
    return this;
  }

  /** Writes a cell as it is, in quotes if it needs them. */
  public CsvWriter cell(String text) {
    separate();
    if (needsQuotes(text)) {
      line.add('"').add(text.replace("\"", "\"\"")).add('"');
    } else {
      line.add(text);
    }
    return this;
  }

  /** Writes a user's text. What a spreadsheet would run as a formula gets a leading apostrophe. */
  public CsvWriter text(String text) {
    return cell(harmless(text));
  }

  /** Returns a user's text as {@link #text} writes it, quotes aside. */
  public static String harmless(String text) {
    return isFormula(text) ? "'" + text : text;
  }

  /** Writes a cell of the fragment table. */
  public CsvWriter field(Field field, Row row) {
    if (field.isPlain()) {
      separate();
      field.print(row, line);
      return this;
    }
    return cell(field.text(row));
  }

  public void endLine() throws IOException {
    line.add('\n');
    atStart = true;
    if (line.length() >= BUFFER) {
      line.drainTo(out);
    }
  }

  public void flush() throws IOException {
    line.drainTo(out);
    out.flush();
  }

  private void separate() {
    if (!atStart) {
      line.add(delimiter);
    }
    atStart = false;
  }

  private boolean needsQuotes(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == delimiter || c == '"' || c == '\n' || c == '\r') {
        return true;
      }
    }
    return false;
  }

  private static boolean isFormula(String text) {
    String start = text.stripLeading();
    if (start.isEmpty() || "=+-@".indexOf(start.charAt(0)) < 0) {
      return false;
    }
    // A negative number is harmless, and an apostrophe would spoil it for every other reader.
    return !start.matches("-[0-9]+([.,][0-9]+)?([eE][-+]?[0-9]+)?");
  }
}

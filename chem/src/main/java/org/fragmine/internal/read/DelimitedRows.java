package org.fragmine.internal.read;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Splits CSV as RFC 4180 has it, with any delimiter and with padding around quotes.
 *
 * <p>CSV libraries let a stray quote swallow the rows below it. Here a cell spans lines only if it
 * then closes properly and has swallowed no structure; otherwise its first line is a broken row and
 * reading resumes after it.
 */
final class DelimitedRows implements Rows {
  private static final int MAX_LINES_IN_CELL = 50_000;

  private final Lines lines;
  private final char delimiter;
  private final StructureSniffer sniffer;
  private final List<String> laterLines = new ArrayList<>();
  private String text = "";
  private int position;

  DelimitedRows(Lines lines, char delimiter, StructureSniffer sniffer) {
    this.sniffer = sniffer;
    this.lines = lines;
    this.delimiter = delimiter;
  }

  @Override
  public @Nullable Row next() {
    String line;
    while ((line = lines.next()) != null) {
      Row row = split(line, lines.number());
      if (row.width() > 0) {
        return row;
      }
    }
    return null;
  }

  private Row split(String line, int number) {
    if (Lines.isCut(line)) {
      return new Row(number, List.of(line.substring(0, 100)), Lines.TOO_LONG);
    }
    laterLines.clear();
    text = line;
    position = 0;
    List<String> cells = new ArrayList<>();
    do {
      String cell = nextCell();
      if (cell == null) {
        lines.unread(laterLines);
        return new Row(number, List.of(line), "a quote is opened and never closed");
      }
      cells.add(Text.trim(cell));
    } while (position++ < text.length());
    return new Row(number, cells, null);
  }

  /** Reads up to the next delimiter. Returns null at a quote that does not close. */
  private @Nullable String nextCell() {
    int start = position;
    skipPadding();
    if (position < text.length() && text.charAt(position) == '"') {
      int linesBefore = laterLines.size();
      String quoted = readQuoted();
      skipPadding();
      boolean closed = position == text.length() || text.charAt(position) == delimiter;
      if (quoted == null) {
        return null;
      } else if (laterLines.size() > linesBefore) {
        return closed && !holdsRows(quoted) ? quoted : null;
      } else if (closed) {
        return quoted;
      }
      // Text follows the closing quote, as in a name typed by hand: the quotes belong to it.
    }
    int end = text.indexOf(delimiter, position);
    position = end < 0 ? text.length() : end;
    return text.substring(start, position);
  }

  /** Two stray quotes in different rows make one cell of all between them. */
  private boolean holdsRows(String cell) {
    if (cell.indexOf(delimiter) < 0 || cell.contains("M  END")) {
      return false;
    }
    return cell.replace(delimiter, '\n').lines().skip(1).anyMatch(sniffer::isConvincing);
  }

  private @Nullable String readQuoted() {
    StringBuilder cell = new StringBuilder();
    position++;
    while (true) {
      int quote = text.indexOf('"', position);
      if (quote < 0) {
        cell.append(text, position, text.length()).append('\n');
        if (cell.length() > Lines.MAX_LENGTH || !continueOnNextLine()) {
          return null;
        }
      } else {
        cell.append(text, position, quote);
        position = quote + 1;
        if (!text.startsWith("\"", position)) {
          return cell.toString();
        }
        cell.append(text.charAt(position++));
      }
    }
  }

  private boolean continueOnNextLine() {
    String line = laterLines.size() < MAX_LINES_IN_CELL ? lines.next() : null;
    if (line == null) {
      return false;
    }
    laterLines.add(line);
    text = line;
    position = 0;
    return true;
  }

  private void skipPadding() {
    while (position < text.length()
        && text.charAt(position) != delimiter
        && Text.isBlank(text.charAt(position))) {
      position++;
    }
  }
}

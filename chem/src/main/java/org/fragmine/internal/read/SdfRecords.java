package org.fragmine.internal.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fragmine.internal.molecule.Molfile;
import org.fragmine.internal.molecule.Notation;
import org.jspecify.annotations.Nullable;

/** Cuts an SD file into records and reads their titles and data fields. */
final class SdfRecords implements Records {
  static final int MAX_RECORD_LENGTH = 8 * Lines.MAX_LENGTH;

  private static final String END_OF_RECORD = "$$$$";
  private static final int HEADER_LINES = 3;
  private static final int MAX_LISTED_FIELDS = 1000;

  private final Input input;
  private final Lines lines;
  private final Columns wanted;
  private final Set<String> fieldNames = new LinkedHashSet<>();
  private final Set<String> foundNames = new LinkedHashSet<>();
  private final List<String> block = new ArrayList<>();
  private @Nullable String problem;
  private int count;

  SdfRecords(Input input, Lines lines, Columns wanted) {
    this.input = input;
    this.lines = lines;
    this.wanted = wanted;
  }

  /** Tells whether the first lines of a file are those of an SD file or a molfile. */
  static boolean recognises(List<String> sample, String extension) {
    int first = Molfile.countsLine(sample);
    for (int i = 0; first < 0 && i < sample.size(); i++) {
      first = isEndOfTable(sample.get(i)) || sample.get(i).startsWith(END_OF_RECORD) ? i : -1;
    }
    return first >= 0 && (extension.startsWith("sd") || !leavesQuoteOpen(sample.subList(0, first)));
  }

  /** In a table, a molfile stands in a quoted cell. */
  private static boolean leavesQuoteOpen(List<String> above) {
    return String.join("", above).chars().filter(c -> c == '"').count() % 2 == 1;
  }

  private static boolean isEndOfTable(String line) {
    return line.startsWith("M") && Text.trim(line.substring(1)).equals("END");
  }

  @Override
  public @Nullable InputRecord next() {
    int firstLine;
    boolean hasText;
    do {
      firstLine = lines.number() + 1;
      boolean closed = readBlock();
      hasText = !firstText(block.size()).isEmpty();
      if (!closed && !hasText) {
        requireFields();
        return null;
      }
    } while (!hasText);
    count++;
    return toRecord(firstLine);
  }

  /** Reads one record's lines, and tells whether it ended before the file did. */
  private boolean readBlock() {
    block.clear();
    problem = null;
    long length = 0;
    int tableStart = -1;
    String line;
    while ((line = lines.next()) != null && !Text.trim(line).startsWith(END_OF_RECORD)) {
      length += line.length() + 16;
      if (Lines.isCut(line)) {
        problem = Lines.TOO_LONG;
      } else if (length > MAX_RECORD_LENGTH) {
        problem = "the record is longer than the limit of 8 MB";
      } else {
        block.add(line);
        if (Molfile.hasVersionTag(line)) {
          if (tableStart >= 0 && startsNextRecord(tableStart)) {
            return true;
          }
          tableStart = block.size();
        }
      }
    }
    return line != null;
  }

  /** A second counts line shows that "$$$$" is missing, unless it is a data field's value. */
  private boolean startsNextRecord(int tableStart) {
    int start = Math.max(tableStart, block.size() - 1 - HEADER_LINES);
    if (fieldName(block.get(start - 1)) != null) {
      return false;
    }
    List<String> next = block.subList(start, block.size());
    lines.unread(next);
    next.clear();
    return true;
  }

  private InputRecord toRecord(int firstLine) {
    int counts = Molfile.countsLine(block);
    int start = Math.max(0, counts - HEADER_LINES);
    int end = Math.max(0, counts);
    while (end < block.size() && fieldName(block.get(end)) == null) {
      end++;
    }
    Map<String, String> fields = fields(block.subList(end, block.size()));
    // Text above the three header lines is a title that was followed by a blank line too many.
    String title = counts < 0 || counts >= HEADER_LINES ? firstText(start) : "";
    String id = id(title, fields);
    String molfile = String.join("\n", block.subList(start, end)) + "\n";
    if (problem != null) {
      return InputRecord.broken(firstLine, id, molfile, Notation.MOLFILE, problem);
    }
    String classValue = value(fields, wanted.classColumn());
    if (wanted.structure() != null) {
      return InputRecord.of(firstLine, id, value(fields, wanted.structure()), classValue);
    }
    String padded = "\n".repeat(counts < 0 ? 0 : Math.max(0, HEADER_LINES - counts)) + molfile;
    return new InputRecord(
        firstLine,
        id,
        padded,
        Notation.MOLFILE,
        classValue.isEmpty() ? null : classValue,
        null,
        null);
  }

  private String firstText(int lastLine) {
    for (int i = 0; i <= lastLine && i < block.size(); i++) {
      if (!Text.trim(block.get(i)).isEmpty()) {
        return Text.trim(block.get(i));
      }
    }
    return "";
  }

  private String id(String title, Map<String, String> fields) {
    String id = wanted.id() == null ? title : value(fields, wanted.id());
    if (id.isEmpty() && wanted.id() == null) {
      List<String> names = List.copyOf(fields.keySet());
      int guess = ColumnNames.guessId(names, ColumnNames.NONE);
      id = guess == ColumnNames.NONE ? "" : fields.getOrDefault(names.get(guess), "");
    }
    return id.isEmpty() ? Integer.toString(count) : id;
  }

  private Map<String, String> fields(List<String> data) {
    Map<String, String> fields = new LinkedHashMap<>();
    for (int i = 0; i < data.size(); i++) {
      String name = fieldName(data.get(i));
      if (name == null) {
        continue;
      }
      int end = i + 1;
      while (end < data.size() && !data.get(end).isBlank() && fieldName(data.get(end)) == null) {
        end++;
      }
      fields.putIfAbsent(name, Text.trim(String.join(" ", data.subList(i + 1, end))));
      if (fieldNames.size() < MAX_LISTED_FIELDS) {
        fieldNames.add(name);
      }
    }
    return fields;
  }

  /** Returns the name in a line such as {@code > 25 <IC50> (MD-08)}, or null for another line. */
  private static @Nullable String fieldName(String line) {
    int open = line.startsWith(">") ? line.indexOf('<') : -1;
    int close = line.lastIndexOf('>');
    return open > 0 && close > open ? Text.trim(line.substring(open + 1, close)) : null;
  }

  private String value(Map<String, String> fields, @Nullable String name) {
    if (name == null) {
      return "";
    }
    List<String> names = List.copyOf(fields.keySet());
    List<Integer> matches = ColumnNames.matching(names, name);
    if (matches.isEmpty()) {
      return "";
    }
    foundNames.add(name);
    return fields.getOrDefault(names.get(matches.get(0)), "");
  }

  /** A field may be in few records, so only the end of the file shows that it is in none. */
  private void requireFields() {
    if (count == 0) {
      throw input.error("has no molecules.");
    }
    requireField(wanted.structure(), "--structure-column");
    requireField(wanted.id(), "--id-column");
    requireField(wanted.classColumn(), "--class-column");
  }

  private void requireField(@Nullable String name, String option) {
    if (name != null && !foundNames.contains(name)) {
      String known =
          fieldNames.isEmpty()
              ? "It has no data fields at all."
              : "Its fields are " + Text.listed(fieldNames) + ".";
      throw input.error("has no data field " + Text.quoted(name) + " for " + option + ". " + known);
    }
  }
}

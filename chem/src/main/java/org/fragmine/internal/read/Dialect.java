package org.fragmine.internal.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds how a text table is split. Each way is tried on the first lines. One that gives even rows
 * under a header such as "smiles" wins; failing that, the one that leaves most rows with a
 * structure in a cell of its own.
 */
final class Dialect {
  private static final int SAMPLE_LINES = 120;
  private static final char[] DELIMITERS = {'\t', ';', ',', '|'};

  private final List<String> sample;
  private final StructureSniffer sniffer;

  private Dialect(List<String> sample, StructureSniffer sniffer) {
    this.sniffer = sniffer;
    this.sample = sample;
  }

  /** Returns the rows of the lines. The file's extension decides only where its content cannot. */
  static Rows rowsOf(Lines lines, String extension, StructureSniffer sniffer) {
    List<String> sample = lines.peek(SAMPLE_LINES);
    String first = sample.isEmpty() ? "" : sample.get(0).replace("\"", "");
    if (first.length() == 5 && first.regionMatches(true, 0, "sep=", 0, 4)) {
      // Excel's way to declare the delimiter.
      lines.next();
      return new DelimitedRows(lines, first.charAt(4), sniffer);
    }
    return new Dialect(sample, sniffer).choose(lines, extension);
  }

  private Rows choose(Lines lines, String extension) {
    char best = extension.equals("tsv") ? '\t' : ',';
    Fit bestFit = new Fit(false, 0, 0, 0);
    for (char delimiter : DELIMITERS) {
      if (occurs(delimiter) || delimiter == best) {
        Fit fit = fit(new DelimitedRows(new Lines(sample), delimiter, sniffer));
        if (fit.beats(bestFit)) {
          best = delimiter;
          bestFit = fit;
        }
      }
    }
    boolean isTable = extension.equals("csv") || extension.equals("tsv");
    int columns = spacedColumns();
    Fit spaced = fit(new SpacedRows(new Lines(sample), columns));
    // Words of a name may read as SMILES too, so a delimiter that nearly all rows have is trusted.
    boolean delimited =
        bestFit.isEven()
            ? bestFit.headed || 10 * bestFit.structures >= 9 * spaced.structures
            : bestFit.structures > spaced.structures
                || (isTable && bestFit.structures == spaced.structures);
    return delimited ? new DelimitedRows(lines, best, sniffer) : new SpacedRows(lines, columns);
  }

  private boolean occurs(char delimiter) {
    for (String line : sample) {
      if (line.indexOf(delimiter) >= 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the columns of a table that blanks separate. They are two, structure and name, unless a
   * header or the place of the structure shows that there are more.
   */
  private int spacedColumns() {
    List<Row> rows = new SpacedRows(new Lines(sample), Integer.MAX_VALUE).take(SAMPLE_LINES);
    int width = commonWidth(rows);
    int first = 0;
    int last = 0;
    boolean hasHeader = false;
    for (Row row : rows) {
      if (!row.looksLikeComment()) {
        first += sniffer.isStructure(row.cell(0)) ? 1 : 0;
        last += row.width() == width && sniffer.isStructure(row.cell(width - 1)) ? 1 : 0;
      }
      hasHeader |= first + last == 0 && row.width() == width && sniffer.hasStructureName(row);
    }
    return Math.max(2, hasHeader || last > first ? width : 2);
  }

  private Fit fit(Rows split) {
    List<Row> rows = split.take(SAMPLE_LINES);
    int width = commonWidth(rows);
    int structures = 0;
    int even = 0;
    int counted = 0;
    boolean headed = false;
    for (Row row : rows) {
      if (!row.looksLikeComment()) {
        counted++;
        headed |= structures == 0 && row.cells().size() == width && sniffer.hasStructureName(row);
        even += width > 1 && row.cells().size() == width ? 1 : 0;
        structures += sniffer.hasStructure(row) ? 1 : 0;
      }
    }
    return new Fit(headed && even > 0 && 2 * even >= counted, structures, even, counted);
  }

  /** Returns the most common number of cells, and of equally common ones the largest. */
  private static int commonWidth(List<Row> rows) {
    Map<Integer, Integer> counts = new HashMap<>();
    int common = 0;
    for (Row row : rows) {
      int width = row.cells().size();
      int count = counts.getOrDefault(width, 0) + (row.looksLikeComment() ? 0 : 1);
      counts.put(width, count);
      int lead = count - counts.getOrDefault(common, 0);
      common = lead > 0 || (lead == 0 && width > common) ? width : common;
    }
    return common;
  }

  private record Fit(boolean headed, int structures, int evenRows, int rows) {
    boolean beats(Fit other) {
      if (headed != other.headed) {
        return headed;
      }
      return structures != other.structures
          ? structures > other.structures
          : evenRows > other.evenRows;
    }

    boolean isEven() {
      return evenRows > 0 && 2 * evenRows >= rows;
    }
  }
}

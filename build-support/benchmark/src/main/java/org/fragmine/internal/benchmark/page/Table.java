package org.fragmine.internal.benchmark.page;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A Markdown table that also reads well as plain text. Counts are written in full, measurements to
 * three digits, a NaN as a dash, and infinity as "cut off".
 */
public final class Table {
  private static final MathContext DIGITS = new MathContext(3);
  private static final int MIN_WIDTH = 3;

  private final List<List<String>> rows = new ArrayList<>();
  private final boolean[] numeric;

  public Table(String... header) {
    rows.add(List.of(header));
    numeric = new boolean[header.length];
  }

  /** Adds a row, with a cell for each column. */
  public void add(Object... cells) {
    if (cells.length != numeric.length) {
      throw new IllegalArgumentException(cells.length + " cells for the columns " + rows.get(0));
    }
    for (int column = 0; column < cells.length; column++) {
      numeric[column] |= cells[column] instanceof Number;
    }
    rows.add(Arrays.stream(cells).map(Table::text).toList());
  }

  /** Returns a value as a cell shows it. */
  public static String text(Object cell) {
    if (cell instanceof Double value) {
      return value.isNaN() ? "–" : value.isInfinite() ? "cut off" : rounded(value);
    }
    return cell instanceof Number count
        ? String.format(Locale.ROOT, "%,d", count.longValue())
        : cell.toString().replace("|", "\\|");
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(line(rows.get(0)));
    text.append(line(column -> "-".repeat(width(column) - 1) + (numeric[column] ? ":" : "-")));
    rows.stream().skip(1).forEach(row -> text.append(line(row)));
    return text.toString();
  }

  private static String rounded(double value) {
    BigDecimal digits = BigDecimal.valueOf(value).round(DIGITS);
    int decimals = Math.max(0, DIGITS.getPrecision() - digits.precision() + digits.scale());
    return String.format(Locale.ROOT, "%,." + decimals + "f", digits);
  }

  private String line(List<String> row) {
    return line(
        column -> {
          String padding = " ".repeat(width(column) - row.get(column).length());
          return numeric[column] ? padding + row.get(column) : row.get(column) + padding;
        });
  }

  private String line(IntFunction<String> cell) {
    return IntStream.range(0, numeric.length)
        .mapToObj(cell)
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  private int width(int column) {
    return rows.stream().mapToInt(row -> row.get(column).length()).reduce(MIN_WIDTH, Math::max);
  }
}

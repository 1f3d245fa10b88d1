package org.fragmine.internal.table;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import org.fragmine.Column;
import org.fragmine.internal.stats.Contingency;
import org.fragmine.internal.stats.Fisher;
import org.jspecify.annotations.Nullable;

/** The columns that weigh a fragment's support in the focus against that in the complement. */
public final class Statistics {
  /** Below about this logarithm a double loses digits, and then becomes zero. */
  private static final double LOG_SMALLEST_DOUBLE = -700;

  private static final int CACHE_SIZE = 1 << 14;

  private Statistics() {}

  public static List<Field> fields(Census census) {
    Fisher fisher = new Fisher(census.focus(), census.complement());
    return List.of(
        field("precision", census, Contingency::precision),
        field("enrichment", census, Contingency::enrichment),
        field("odds_ratio", census, Contingency::oddsRatio),
        field(
            "p_value",
            census,
            table -> probability(fisher.logP(table.support(), table.complementSupport()))));
  }

  /** Returns the number that has this logarithm: a double if one can hold it. */
  public static Number probability(double log) {
    if (log > LOG_SMALLEST_DOUBLE) {
      return Math.exp(log);
    }
    double log10 = log / Math.log(10);
    int exponent = (int) Math.floor(log10);
    return BigDecimal.valueOf(Math.pow(10, log10 - exponent)).scaleByPowerOfTen(exponent);
  }

  /** Many rows have the same two supports, so texts are kept. Threads may race for a slot. */
  private static Field field(String name, Census census, Function<Contingency, Object> measure) {
    Function<Row, @Nullable Object> value =
        row ->
            measure.apply(
                new Contingency(
                    row.support(), row.complementSupport(), census.focus(), census.complement()));
    Entry[] cache = new Entry[CACHE_SIZE];
    return new Field(
        Column.of(name, Column.Type.DECIMAL),
        value,
        (row, out) -> {
          int slot = Math.floorMod(row.support() * 499 + row.complementSupport(), CACHE_SIZE);
          Entry entry = cache[slot];
          if (entry == null
              || entry.support != row.support()
              || entry.complementSupport != row.complementSupport()) {
            entry = new Entry(row, Cells.text(value.apply(row)));
            cache[slot] = entry;
          }
          out.add(entry.text);
        });
  }

  private static final class Entry {
    final int support;
    final int complementSupport;
    final byte[] text;

    Entry(Row row, String text) {
      this.support = row.support();
      this.complementSupport = row.complementSupport();
      this.text = text.getBytes(StandardCharsets.UTF_8);
    }
  }
}

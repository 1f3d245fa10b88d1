package org.fragmine.internal.table;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** How values are written, the same in every format and locale. */
public final class Cells {
  private static final MathContext DIGITS = new MathContext(6);

  private Cells() {}

  /** Returns a value as text: fractions to six significant digits, nothing for null and NaN. */
  public static String text(@Nullable Object value) {
    if (value instanceof Double number) {
      if (number.isNaN()) {
        return "";
      }
      return number.isInfinite() ? number.toString() : decimal(new BigDecimal(number));
    }
    if (value instanceof BigDecimal number) {
      return decimal(number);
    }
    return value == null ? "" : value.toString();
  }

  private static String decimal(BigDecimal number) {
    BigDecimal rounded = number.round(DIGITS).stripTrailingZeros();
    return rounded.scale() < 0 ? rounded.toPlainString() : rounded.toString().replace('E', 'e');
  }
}

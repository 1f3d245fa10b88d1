package org.fragmine.internal.benchmark.page;

import java.math.BigDecimal;

/** A bound that a figure should keep. */
public record Target(double bound, boolean isMinimum) {
  public static Target atLeast(double bound) {
    return new Target(bound, true);
  }

  public static Target atMost(double bound) {
    return new Target(bound, false);
  }

  /** Returns a cell that states the bound and whether a figure, unless it is NaN, keeps it. */
  public String judge(double figure) {
    String text =
        (isMinimum ? "≥ " : "≤ ") + BigDecimal.valueOf(bound).stripTrailingZeros().toPlainString();
    if (Double.isNaN(figure)) {
      return text;
    }
    return text + ((isMinimum ? figure >= bound : figure <= bound) ? ", met" : ", **missed**");
  }
}

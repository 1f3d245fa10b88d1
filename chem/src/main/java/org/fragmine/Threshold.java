package org.fragmine;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * A support: a number of molecules or a share of them. Shares are decimal and exact, so 7% of 100
 * molecules is 7, where floating point would give 8.
 */
public final class Threshold implements Serializable {
  private static final long serialVersionUID = 1;
  private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

  private final int count;
  private final @Nullable BigDecimal percent;

  private Threshold(int count, @Nullable BigDecimal percent) {
    this.count = count;
    this.percent = percent;
  }

  /** Returns a threshold of so many molecules. */
  public static Threshold count(int molecules) {
    if (molecules < 0) {
      throw new FragmineException("A support cannot be negative, as " + molecules + " is.");
    }
    return new Threshold(molecules, null);
  }

  /** Returns a share of the molecules, from 0 to 100. */
  public static Threshold percent(double percent) {
    if (!(percent >= 0 && percent <= 100)) {
      throw new FragmineException("A share lies between 0% and 100%, and " + percent + "% is not.");
    }
    return share(BigDecimal.valueOf(percent));
  }

  /** Reads a count, as in {@code 22}, or a share, as in {@code 5%}, {@code 0.05} or {@code 1.0}. */
  public static Threshold parse(String text) {
    String digits = text.strip();
    boolean isPercent = digits.endsWith("%");
    if (isPercent) {
      digits = digits.substring(0, digits.length() - 1).strip().replace(',', '.');
    }
    try {
      BigDecimal number = new BigDecimal(digits);
      // A wild exponent would take minutes to round.
      if (number.signum() >= 0 && Math.abs(number.scale()) <= 40) {
        if (!isPercent && (number.scale() <= 0 || number.compareTo(BigDecimal.ONE) > 0)) {
          return count(number.intValueExact());
        }
        BigDecimal percent = isPercent ? number : number.multiply(HUNDRED);
        if (percent.compareTo(HUNDRED) <= 0) {
          return share(percent);
        }
      }
      throw notAThreshold(text, null);
    } catch (NumberFormatException | ArithmeticException e) {
      throw notAThreshold(text, e);
    }
  }

  /** Returns this threshold as a minimum among so many molecules: a share rounds up. */
  public int asMinimum(int molecules) {
    return among(molecules, RoundingMode.CEILING);
  }

  /** Returns this threshold as a maximum among so many molecules: a share rounds down. */
  public int asMaximum(int molecules) {
    return among(molecules, RoundingMode.FLOOR);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Threshold && toString().equals(other.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** Returns text that {@link #parse} reads back. */
  @Override
  public String toString() {
    return percent == null ? Integer.toString(count) : percent.toPlainString() + "%";
  }

  private int among(int molecules, RoundingMode rounding) {
    return percent == null
        ? count
        : percent.multiply(BigDecimal.valueOf(molecules)).divide(HUNDRED, 0, rounding).intValue();
  }

  private static Threshold share(BigDecimal percent) {
    return new Threshold(0, percent.stripTrailingZeros());
  }

  private static FragmineException notAThreshold(String text, @Nullable Throwable cause) {
    return new FragmineException(
        "'"
            + text
            + "' is neither a count, such as 22, nor a share up to 100%, such as 5% or 0.05.",
        cause);
  }
}

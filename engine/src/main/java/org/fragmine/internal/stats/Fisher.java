package org.fragmine.internal.stats;

import java.util.function.IntPredicate;
import org.apache.commons.numbers.combinatorics.LogBinomialCoefficient;

/**
 * Fisher's exact test of a fragment against the classes, one-sided towards the focus.
 *
 * <p>All p-values are natural logarithms: a strong fragment in a large screen lies far below the
 * smallest double. A test costs about the standard deviation of its hypergeometric distribution.
 */
public final class Fisher {
  /** Logarithms that differ by less may be equal but for rounding. Bounds allow for it. */
  static final double SLACK = 1e-9;

  /** Results are rounded to this step, so that equal p-values of different tables tie. */
  private static final double STEP = 0x1p-36;

  private static final double NEGLIGIBLE = 1e-17;

  private final int focus;
  private final int complement;

  /** Prepares the test for classes of these sizes. */
  public Fisher(int focus, int complement) {
    this.focus = focus;
    this.complement = complement;
  }

  /** Returns the chance that as many rows, drawn at random, hold at least as much of the focus. */
  public double logP(int support, int complementSupport) {
    if (support == 0 || complementSupport == complement) {
      return 0;
    }
    // A tail is summed away from the mode, where its terms fall: the upper, or one minus the lower.
    double logP =
        (long) support * complement > (long) complementSupport * focus
            ? logTail(support, focus, complementSupport, complement)
            : Math.log1p(-Math.exp(logTail(complementSupport + 1, complement, support - 1, focus)));
    return Math.rint(logP / STEP) * STEP + 0.0;
  }

  /** Returns the lowest p-value that any labelling gives a fragment of so many rows. */
  double logAttainable(int rows) {
    int support = Math.min(rows, focus);
    return logP(support, rows - support);
  }

  /**
   * Returns the fewest rows with which a fragment can reach a p-value, or one more than the focus
   * has. The best case has all of its rows in the focus, so this bounds the support in the focus
   * and the support in all rows alike.
   */
  int minSupport(double logP) {
    return first(1, focus, support -> logP(support, 0) <= logP + SLACK);
  }

  /** Returns the fewest of a fragment's rows that must lie in the focus to reach a p-value. */
  int criticalSupport(int rows, double logP) {
    return first(
        Math.max(0, rows - complement),
        Math.min(rows, focus),
        support -> logP(support, rows - support) <= logP + SLACK);
  }

  /** Returns the first value of a range at which a monotone test holds, or one past the range. */
  static int first(int from, int to, IntPredicate holds) {
    int low = from;
    int high = to + 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (holds.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** Sums the tables that have at least {@code hits} of their rows in the first class. */
  private static double logTail(int hits, int size, int otherHits, int otherSize) {
    double sum = 1;
    double term = 1;
    for (int a = hits, b = otherHits; a < size && b > 0 && term > NEGLIGIBLE; a++, b--) {
      term *= (double) (size - a) * b / ((a + 1.0) * (otherSize - b + 1.0));
      sum += term;
    }
    return Math.log(sum)
        + LogBinomialCoefficient.value(size, hits)
        + LogBinomialCoefficient.value(otherSize, otherHits)
        - LogBinomialCoefficient.value(size + otherSize, hits + otherHits);
  }
}

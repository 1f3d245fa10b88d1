package org.fragmine.internal.stats;

import java.util.Arrays;
import java.util.Random;
import org.fragmine.internal.search.Control;
import org.fragmine.internal.search.Database;

/**
 * Random permutations of the class labels: for each row, a bit for each permutation that puts it in
 * the focus. They depend on the graphs, the size of the focus and the seed, and neither on the
 * order of the rows nor on which rows are in the focus.
 */
final class Shuffles {
  /** Takes a permutation and a fragment's support under it. */
  interface Visitor {
    void visit(int permutation, int support);
  }

  private final int permutations;

  /** By block of 64 permutations, then by row; a block is small enough to stay in the cache. */
  private final long[][] inFocus;

  Shuffles(Database database, int permutations, long seed, Control control) {
    this.permutations = permutations;
    inFocus = new long[(permutations - 1) / Long.SIZE + 1][database.size()];
    // Random's sequence is fixed by its specification, so a seed means the same on every JVM.
    Random random = new Random(seed);
    int[] rows = RowOrder.of(database.graphs());
    for (int permutation = 0; permutation < permutations && !control.stopped(); permutation++) {
      long[] block = inFocus[permutation / Long.SIZE];
      for (int drawn = 0; drawn < database.focusCount(); drawn++) {
        int place = drawn + random.nextInt(rows.length - drawn);
        int row = rows[place];
        rows[place] = rows[drawn];
        rows[drawn] = row;
        block[row] |= 1L << (permutation % Long.SIZE);
      }
    }
  }

  boolean inFocus(int permutation, int row) {
    return (inFocus[permutation / Long.SIZE][row] >>> (permutation % Long.SIZE) & 1) != 0;
  }

  /** Visits the permutations that put at least {@code minSupport} of these rows in the focus. */
  void forEachReaching(int[] rows, int minSupport, Visitor visitor) {
    if (minSupport > rows.length) {
      return;
    }
    long[] digits = counters(rows);
    for (int block = 0; block < inFocus.length; block++) {
      count(inFocus[block], rows, digits);
      for (long lanes = atLeast(digits, minSupport); lanes != 0; lanes &= lanes - 1) {
        int lane = Long.numberOfTrailingZeros(lanes);
        if (block * Long.SIZE + lane < permutations) {
          visitor.visit(block * Long.SIZE + lane, valueOf(digits, lane));
        }
      }
    }
  }

  /** Tells whether any permutation puts at least {@code minSupport} of these rows in the focus. */
  boolean anyReaches(int[] rows, int minSupport) {
    long[] digits = counters(rows);
    for (int block = 0; block < inFocus.length && minSupport <= rows.length; block++) {
      count(inFocus[block], rows, digits);
      if (atLeast(digits, minSupport) != 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns 64 counters side by side: element d holds binary digit d of each. */
  private static long[] counters(int[] rows) {
    return new long[Integer.SIZE - Integer.numberOfLeadingZeros(rows.length)];
  }

  private static void count(long[] block, int[] rows, long[] digits) {
    Arrays.fill(digits, 0);
    for (int row : rows) {
      long carry = block[row];
      for (int digit = 0; carry != 0; digit++) {
        long both = digits[digit] & carry;
        digits[digit] ^= carry;
        carry = both;
      }
    }
  }

  private static long atLeast(long[] digits, int bound) {
    long lanes = -1;
    for (int digit = 0; digit < digits.length; digit++) {
      lanes = (bound >>> digit & 1) != 0 ? lanes & digits[digit] : lanes | digits[digit];
    }
    return lanes;
  }

  private static int valueOf(long[] digits, int lane) {
    int value = 0;
    for (int digit = 0; digit < digits.length; digit++) {
      value |= (int) (digits[digit] >>> lane & 1) << digit;
    }
    return value;
  }
}

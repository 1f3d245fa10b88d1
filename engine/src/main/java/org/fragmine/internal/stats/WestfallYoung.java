package org.fragmine.internal.stats;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import org.fragmine.internal.search.Control;
import org.fragmine.internal.search.Database;
import org.fragmine.internal.search.Found;

/**
 * The permutation test on the least p-value (Westfall and Young, "Resampling-based multiple
 * testing", 1993), with all permutations served by one search (Llinares-López and others, "Fast and
 * memory-efficient significant pattern mining via permutation testing", KDD 2015).
 *
 * <p>The adjusted p-value is (1 + the permutations whose least p-value is as low) / (1 + all
 * permutations). Only the lowest few of these minima decide what is significant. The highest of
 * those is the threshold; minima only fall, so it does too, and a p-value above it changes nothing.
 *
 * <p>A fragment costs a few word operations for each of its rows and each 64 permutations.
 */
public final class WestfallYoung implements Correction {
  /** Screens tend to act as about one independent test for so many rows. */
  private static final int ROWS_PER_TEST = 2;

  private final Fisher fisher;
  private final Shuffles shuffles;
  private final double logGuess;

  /** A p-value is significant if fewer than so many permutations do as well. */
  private final int rank;

  /** Each permutation's least p-value, which is exact where it is below the threshold. */
  private final double[] minima;

  private int minimaBelowThreshold;
  private volatile double logThreshold;

  /**
   * By number of rows, a support that a fragment needs in order to reach the threshold, or 0. An
   * entry from an earlier threshold is too low, which costs time but loses nothing.
   */
  private final int[] criticalSupport;

  /** Draws the permutations, of which there must be {@link #fewestPermutations} or more. */
  public WestfallYoung(
      Database database, double alpha, int permutations, long seed, Control control) {
    if (permutations < fewestPermutations(alpha)) {
      throw new IllegalArgumentException(permutations + " permutations cannot reach " + alpha);
    }
    fisher = new Fisher(database.focusCount(), database.complementCount());
    shuffles = new Shuffles(database, permutations, seed, control);
    logGuess = Math.log(alpha * ROWS_PER_TEST / database.size());
    rank = BigDecimal.valueOf(alpha).multiply(BigDecimal.valueOf(permutations + 1L)).intValue();
    minima = new double[permutations];
    criticalSupport = new int[database.size() + 1];
  }

  /** Returns the number of permutations below which nothing could be significant. */
  public static long fewestPermutations(double alpha) {
    return (long) BigDecimal.ONE.divide(BigDecimal.valueOf(alpha), 0, RoundingMode.UP).doubleValue()
        - 1;
  }

  /** Returns the memory that the permutations take. */
  public static long bytes(int rows, int permutations) {
    return Long.BYTES * (rows * (permutations / Long.SIZE + 1L) + 2L * permutations);
  }

  @Override
  public void add(int[] rows) {
    int size = rows.length;
    if (criticalSupport[size] == 0) {
      criticalSupport[size] = fisher.criticalSupport(size, logThreshold);
    }
    shuffles.forEachReaching(
        rows, criticalSupport[size], (permutation, support) -> offer(permutation, support, size));
  }

  private void offer(int permutation, int support, int size) {
    if (support < criticalSupport[size]) {
      return;
    }
    double logP = fisher.logP(support, size - support);
    if (logP < logThreshold) {
      lower(permutation, logP);
    } else {
      criticalSupport[size] = support + 1;
    }
  }

  private synchronized void lower(int permutation, double logP) {
    if (logP >= Math.min(minima[permutation], logThreshold)) {
      return;
    }
    if (minima[permutation] >= logThreshold) {
      minimaBelowThreshold++;
    }
    minima[permutation] = logP;
    if (minimaBelowThreshold == rank) {
      double highest = Arrays.stream(minima).filter(p -> p < logThreshold).max().orElseThrow();
      minimaBelowThreshold = (int) Arrays.stream(minima).filter(p -> p < highest).count();
      logThreshold = highest;
    }
  }

  @Override
  public double logThreshold() {
    return logThreshold;
  }

  /** Where the focus is rare, few permutations put enough of a rare fragment's rows into it. */
  @Override
  public boolean mayBeMovedBy(Found fragment, int minSupport) {
    return shuffles.anyReaches(fragment.rows(), minSupport);
  }

  @Override
  public double logGuess() {
    return logGuess;
  }

  @Override
  public boolean significant(double logP) {
    return logP < logThreshold;
  }

  @Override
  public double logAdjusted(double logP) {
    int asLow = 0;
    for (double minimum : minima) {
      asLow += minimum <= logP ? 1 : 0;
    }
    return Math.log((asLow + 1.0) / (minima.length + 1.0));
  }
}

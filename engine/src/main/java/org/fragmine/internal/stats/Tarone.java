package org.fragmine.internal.stats;

import java.util.PriorityQueue;
import org.fragmine.internal.search.Database;
import org.fragmine.internal.search.Found;

/**
 * Bonferroni's correction over the testable fragments alone (Tarone, "A modified Bonferroni method
 * for discrete data", Biometrics 46, 1990), found during the search as in LAMP (Terada and others,
 * "Statistical significance of combinatorial regulations", PNAS 110, 2013).
 *
 * <p>A fragment in few rows cannot reach a low p-value under any labelling, so it can cause no
 * error. The factor is the least k for which at most k fragments can attain alpha / k. More
 * fragments only raise it. Each costs constant time; memory is linear in the rows.
 */
public final class Tarone implements Correction {
  /** Screens tend to have about so many testable fragments a row. */
  private static final int FRAGMENTS_PER_ROW = 10;

  private final Fisher fisher;
  private final double logAlpha;
  private final int rowCount;

  /** By number of rows: the fragments seen, and the lowest p-value that they can attain. */
  private final long[] fragments;

  private final double[] logAttainable;

  /** The numbers of rows that are seen and still testable, the first to be lost at the head. */
  private final PriorityQueue<Integer> testableSizes;

  private long testable;
  private long factor = 1;
  private volatile double logThreshold;

  public Tarone(Database database, double alpha) {
    fisher = new Fisher(database.focusCount(), database.complementCount());
    logAlpha = Math.log(alpha);
    rowCount = database.size();
    fragments = new long[rowCount + 1];
    logAttainable = new double[rowCount + 1];
    testableSizes =
        new PriorityQueue<>((a, b) -> Double.compare(logAttainable[b], logAttainable[a]));
    logThreshold = logAlpha;
  }

  @Override
  public synchronized void add(int[] rows) {
    int size = rows.length;
    boolean first = fragments[size]++ == 0;
    if (first) {
      logAttainable[size] = fisher.logAttainable(size);
    }
    if (!significant(logAttainable[size])) {
      return;
    }
    if (first) {
      testableSizes.add(size);
    }
    // One more fragment never needs more than one more in the factor.
    if (++testable > factor) {
      logThreshold = logAlpha - Math.log((double) ++factor);
      while (!testableSizes.isEmpty() && !significant(logAttainable[testableSizes.element()])) {
        testable -= fragments[testableSizes.remove()];
      }
    }
  }

  /** Returns the number that p-values are multiplied by. */
  public synchronized long factor() {
    return factor;
  }

  @Override
  public double logThreshold() {
    return logThreshold;
  }

  @Override
  public boolean mayBeMovedBy(Found fragment, int minSupport) {
    return true;
  }

  @Override
  public double logGuess() {
    return logAlpha - Math.log((double) FRAGMENTS_PER_ROW * rowCount);
  }

  @Override
  public boolean significant(double logP) {
    return logP <= logThreshold + Fisher.SLACK;
  }

  @Override
  public double logAdjusted(double logP) {
    return Math.min(logAlpha, logP + logAlpha - logThreshold);
  }
}

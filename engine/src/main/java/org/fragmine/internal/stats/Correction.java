package org.fragmine.internal.stats;

import org.fragmine.internal.search.Found;

/**
 * A correction for testing a whole family of fragments, which learns the family one fragment at a
 * time, from several threads and in any order. The outcome does not depend on that order.
 */
public interface Correction {
  /** Adds a member of the family, given by the rows that contain it. */
  void add(int[] rows);

  /**
   * Returns the logarithm of a p-value above which no fragment will be significant. It only falls.
   * A fragment that cannot attain it under any labelling need not be added.
   */
  double logThreshold();

  /**
   * Tells whether a fragment that has enough rows to attain the threshold, or any that contains it,
   * may move the threshold.
   *
   * @param minSupport the fewest rows in the focus with which the threshold can be attained
   */
  boolean mayBeMovedBy(Found fragment, int minSupport);

  /** Returns a guess at the final threshold. It affects only the time taken. */
  double logGuess();

  /** Tells whether a p-value is significant, once the family is complete. */
  boolean significant(double logP);

  /** Returns the logarithm of a significant p-value, adjusted, once the family is complete. */
  double logAdjusted(double logP);
}

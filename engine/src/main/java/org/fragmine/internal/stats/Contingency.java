package org.fragmine.internal.stats;

/**
 * A fragment's two-by-two table, and the measures of effect that follow from it.
 *
 * @param support the focus rows that contain the fragment, at least 1
 * @param complementSupport the complement rows that contain it
 * @param focus all focus rows
 * @param complement all complement rows
 */
public record Contingency(int support, int complementSupport, int focus, int complement) {
  /** Returns the share of the fragment's rows that lie in the focus. */
  public double precision() {
    return (double) support / (support + complementSupport);
  }

  /** Returns the precision over the share of all rows that lie in the focus. */
  public double enrichment() {
    return precision() * (focus + complement) / focus;
  }

  /**
   * Returns the odds ratio. Where a cell is empty, a half is added to each (Haldane and Anscombe),
   * which keeps the ratio finite and the fragments that no complement row has in a useful order.
   */
  public double oddsRatio() {
    double half =
        complementSupport == 0 || complementSupport == complement || support == focus ? 0.5 : 0;
    return (support + half)
        * (complement - complementSupport + half)
        / ((complementSupport + half) * (focus - support + half));
  }
}

package org.fragmine.internal.stats;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A short list of fragments that covers the focus, by greedy set cover.
 *
 * <p>Each step takes the fragment that covers the most focus rows not yet covered; on a tie the one
 * with the fewest new complement rows, then the earliest. A fragment is eligible if both its own
 * precision and that of the rows it adds reach the minimum, so the list's precision does too.
 *
 * <p>A step costs at most the sum of the supports.
 */
public final class Cover {
  /**
   * One fragment of the list.
   *
   * @param fragment its place among the candidates
   * @param newlyCovered the focus rows that no fragment before it has
   * @param recall the share of the focus that the list covers up to here
   * @param precision the share of the rows covered up to here that lie in the focus
   */
  public record Pick(int fragment, int newlyCovered, double recall, double precision) {}

  private record Gain(int focus, int complement) {
    boolean beats(Gain other) {
      return focus != other.focus ? focus > other.focus : complement < other.complement;
    }

    double precision() {
      return (double) focus / (focus + complement);
    }
  }

  private final List<int[]> candidates;
  private final int focusCount;
  private final double minPrecision;
  private final BitSet covered = new BitSet();

  /** For each candidate, no fewer than the focus rows that it would add: gains only shrink. */
  private final int[] bound;

  private Cover(List<int[]> candidates, int focusCount, double minPrecision) {
    this.candidates = candidates;
    this.focusCount = focusCount;
    this.minPrecision = minPrecision;
    bound = new int[candidates.size()];
    for (int candidate = 0; candidate < bound.length; candidate++) {
      Gain gain = gain(candidate);
      bound[candidate] = gain.precision() >= minPrecision ? gain.focus : 0;
    }
  }

  /**
   * Picks up to {@code size} candidates, each given by its rows. The rows below {@code focusCount}
   * are the focus.
   */
  public static List<Pick> pick(
      List<int[]> candidates, int focusCount, int size, double minPrecision) {
    Cover cover = new Cover(candidates, focusCount, minPrecision);
    List<Pick> picks = new ArrayList<>();
    while (picks.size() < size) {
      int best = cover.best();
      if (best < 0) {
        break;
      }
      picks.add(cover.take(best));
    }
    return picks;
  }

  private int best() {
    int best = -1;
    Gain bestGain = new Gain(0, 0);
    for (int candidate = 0; candidate < bound.length; candidate++) {
      if (bound[candidate] >= Math.max(1, bestGain.focus)) {
        Gain gain = gain(candidate);
        bound[candidate] = gain.focus;
        if (gain.beats(bestGain) && gain.precision() >= minPrecision) {
          best = candidate;
          bestGain = gain;
        }
      }
    }
    return best;
  }

  private Pick take(int candidate) {
    int newlyCovered = gain(candidate).focus;
    for (int row : candidates.get(candidate)) {
      covered.set(row);
    }
    double focus = covered.get(0, focusCount).cardinality();
    return new Pick(candidate, newlyCovered, focus / focusCount, focus / covered.cardinality());
  }

  private Gain gain(int candidate) {
    int focus = 0;
    int all = 0;
    for (int row : candidates.get(candidate)) {
      if (!covered.get(row)) {
        all++;
        focus += row < focusCount ? 1 : 0;
      }
    }
    return new Gain(focus, all - focus);
  }
}

package org.fragmine.internal.rings;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.RingRange;
import org.fragmine.internal.search.Control;

/**
 * The rings by which a fragment grew, and ring order pruning.
 *
 * <p>A code word orders rings: of two, the one that holds the first edge in which they differ comes
 * first. A word can be built from several sequences of rings, but in just one of them is each ring
 * the first through its initial edge. That sequence is kept, so nothing is lost or found twice.
 *
 * <p>The paper instead drops a fragment if its fixed and new edges can do without one of its
 * volatile edges. docs/rings.md shows where that test goes wrong.
 *
 * @param rings each as the positions of its edges in the word, oldest first
 */
public record RingOrder(List<BitSet> rings) implements Comparable<RingOrder> {
  /** The order of a fragment that has no rings. */
  public static final RingOrder EMPTY = new RingOrder(List.of());

  /**
   * Returns the rings that serve as extensions: those of the range, and the smaller pseudo-rings.
   */
  public static RingRange withPseudoRings(RingRange range) {
    return new RingRange(3, range.max());
  }

  /** Returns this order with one more ring, if the set has edges. */
  public RingOrder plus(BitSet ring) {
    if (ring.isEmpty()) {
      return this;
    }
    List<BitSet> longer = new ArrayList<>(rings);
    longer.add(ring);
    return new RingOrder(longer);
  }

  /** Follows the edges to their positions in another word. */
  public RingOrder renumber(IntUnaryOperator position) {
    List<BitSet> moved = new ArrayList<>();
    for (BitSet ring : rings) {
      BitSet edges = new BitSet();
      for (int edge = ring.nextSetBit(0); edge >= 0; edge = ring.nextSetBit(edge + 1)) {
        edges.set(position.applyAsInt(edge));
      }
      moved.add(edges);
    }
    return new RingOrder(moved);
  }

  /**
   * Tells whether some ring was added although another through its initial edge comes first.
   *
   * @param fixed how many edges of the word are final; only they may decide between two rings
   */
  public boolean isViolated(Graph word, int fixed, RingRange range, Control control) {
    BitSet older = new BitSet();
    for (BitSet ring : rings) {
      int initial = ring.stream().filter(edge -> !older.get(edge)).findFirst().orElseThrow();
      for (BitSet rival : Cycles.edgeSets(word, initial, withPseudoRings(range), control)) {
        int edge = firstDifference(ring, rival);
        if (edge >= 0 && edge < fixed && rival.get(edge)) {
          return true;
        }
      }
      older.or(ring);
    }
    return false;
  }

  /** Compares two orders of equally many rings, oldest ring first. */
  @Override
  public int compareTo(RingOrder other) {
    for (int i = 0; i < rings.size(); i++) {
      int edge = firstDifference(rings.get(i), other.rings.get(i));
      if (edge >= 0) {
        return rings.get(i).get(edge) ? -1 : 1;
      }
    }
    return 0;
  }

  private static int firstDifference(BitSet one, BitSet other) {
    BitSet difference = (BitSet) one.clone();
    difference.xor(other);
    return difference.nextSetBit(0);
  }
}

package org.fragmine.internal.levelwise;

import java.util.BitSet;
import java.util.List;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.search.Found;

/** A frequent fragment in canonical form, with the list of the rows that contain it. */
final class Frequent implements Found {
  private final Graph graph;
  private final BitSet rowSet;
  private final int support;
  private final int complementSupport;

  /** Its subfragments one level below, until the {@link Reporter} has no more use for them. */
  List<Frequent> parents;

  /** Whether a larger candidate keeps it from being closed, or maximal. */
  boolean absorbed;

  /** The last level that had a fragment through which it could still be absorbed. */
  int openAtLevel = -1;

  Frequent(Graph graph, BitSet rowSet, int focusCount, List<Frequent> parents) {
    this.graph = graph;
    this.rowSet = rowSet;
    this.parents = parents;
    support = rowSet.get(0, focusCount).cardinality();
    complementSupport = rowSet.cardinality() - support;
  }

  /** Returns the rows that contain this fragment and are among the given ones. */
  BitSet rowsAmong(BitSet others) {
    BitSet common = (BitSet) others.clone();
    common.and(rowSet);
    return common;
  }

  BitSet commonRows(Frequent other) {
    return rowsAmong(other.rowSet);
  }

  @Override
  public Graph graph() {
    return graph;
  }

  @Override
  public int support() {
    return support;
  }

  @Override
  public int complementSupport() {
    return complementSupport;
  }

  @Override
  public int[] rows() {
    return rowSet.stream().toArray();
  }
}

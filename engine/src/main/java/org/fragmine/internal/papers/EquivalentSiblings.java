package org.fragmine.internal.papers;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.fragmine.internal.embedding.Extension;

/**
 * Equivalent sibling pruning. Two siblings that cover the same edges of some row are one fragment,
 * and the one with the larger word cannot be canonical. The test is quadratic in the number of
 * siblings, and misses duplicates that have different parents.
 */
final class EquivalentSiblings {
  private EquivalentSiblings() {}

  /** Keeps the first of each set of equivalent siblings. */
  static void prune(List<Child> sortedSiblings) {
    List<Child> kept = new ArrayList<>();
    for (Child child : sortedSiblings) {
      if (kept.stream().noneMatch(earlier -> repeats(child, earlier))) {
        kept.add(child);
      }
    }
    sortedSiblings.clear();
    sortedSiblings.addAll(kept);
  }

  private static boolean repeats(Child child, Child earlier) {
    Extension one = child.extension();
    Extension other = earlier.extension();
    if (one.size() != other.size()
        || one.row(0) != other.row(0)
        || !child.draft().follows(earlier.draft())) {
      return false;
    }
    BitSet marked = coveredEdges(one, 0);
    for (int i = 0; i < other.size() && other.row(i) == one.row(0); i++) {
      if (marked.get(other.edgeImage(i, other.initialEdge()))
          && marked.equals(coveredEdges(other, i))) {
        return true;
      }
    }
    return false;
  }

  private static BitSet coveredEdges(Extension extension, int occurrence) {
    BitSet edges = new BitSet();
    for (int edge = 0; edge < extension.graph().edgeCount(); edge++) {
      edges.set(extension.edgeImage(occurrence, edge));
    }
    return edges;
  }
}

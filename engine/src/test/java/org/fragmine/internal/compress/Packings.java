package org.fragmine.internal.compress;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.oracle.Shape;

/** By brute force, how many disjoint instances a choice can have to which none can be added. */
final class Packings {
  private int fewest;
  private int most;

  Packings(List<Graph> rows, Graph fragment) {
    for (Graph row : rows) {
      List<Integer> vertexSets = new ArrayList<>();
      for (int set = 0; set < 1 << row.vertexCount(); set++) {
        int members = set;
        if (Integer.bitCount(set) == fragment.vertexCount()) {
          Graph induced = row.retain(vertex -> (members >> vertex & 1) == 1);
          if (induced.edgeCount() >= fragment.edgeCount() && Shape.contains(induced, fragment)) {
            vertexSets.add(set);
          }
        }
      }
      IntSummaryStatistics sizes = sizes(vertexSets, 0, new HashMap<>());
      fewest += sizes.getMin();
      most += sizes.getMax();
    }
  }

  int fewest() {
    return fewest;
  }

  int most() {
    return most;
  }

  private static IntSummaryStatistics sizes(
      List<Integer> vertexSets, int taken, Map<Integer, IntSummaryStatistics> known) {
    if (!known.containsKey(taken)) {
      IntSummaryStatistics sizes = new IntSummaryStatistics();
      for (int set : vertexSets) {
        if ((set & taken) == 0) {
          IntSummaryStatistics rest = sizes(vertexSets, taken | set, known);
          sizes.accept(1 + rest.getMin());
          sizes.accept(1 + rest.getMax());
        }
      }
      if (sizes.getCount() == 0) {
        sizes.accept(0);
      }
      known.put(taken, sizes);
    }
    return known.get(taken);
  }
}

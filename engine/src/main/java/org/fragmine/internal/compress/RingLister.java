package org.fragmine.internal.compress;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.RingRange;

/** Lists the simple cycles of marked edges whose size is in a range, each as its edges. */
final class RingLister {
  private static final int MAX_RINGS = 20_000;
  private static final int MAX_STEPS = 20_000_000;

  private final Graph graph;
  private final RingRange range;
  private final List<int[]> rings = new ArrayList<>();
  private final boolean[] onPath;
  private final int[] path;
  private int steps;

  private RingLister(Graph graph, RingRange range) {
    this.graph = graph;
    this.range = range;
    onPath = new boolean[graph.vertexCount()];
    path = new int[graph.vertexCount()];
  }

  /**
   * Returns the rings of a graph whose ring bonds are marked.
   *
   * @throws Subdue.TooManyRingsException if they are too many to list
   */
  static List<int[]> rings(Graph graph, RingRange range) {
    RingLister lister = new RingLister(graph, range);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (graph.isRingEdge(edge)) {
        lister.path[0] = edge;
        lister.walk(graph.target(edge), 1);
      }
    }
    return lister.rings;
  }

  /** A ring is found once: from its edge with the highest number, in that edge's direction. */
  private void walk(int vertex, int length) {
    if (++steps > MAX_STEPS || rings.size() > MAX_RINGS) {
      throw new Subdue.TooManyRingsException();
    }
    if (vertex == graph.source(path[0])) {
      if (range.contains(length)) {
        rings.add(Arrays.copyOf(path, length));
      }
    } else if (length < range.max()) {
      onPath[vertex] = true;
      for (int i = 0; i < graph.degree(vertex); i++) {
        int edge = graph.edgeAt(vertex, i);
        if (edge < path[0] && graph.isRingEdge(edge) && !onPath[graph.opposite(edge, vertex)]) {
          path[length] = edge;
          walk(graph.opposite(edge, vertex), length + 1);
        }
      }
      onPath[vertex] = false;
    }
  }
}

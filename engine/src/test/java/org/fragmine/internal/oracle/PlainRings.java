package org.fragmine.internal.oracle;

import java.util.stream.IntStream;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.RingRange;

/** Ring marks and complete rings, straight from their definitions: by trying every simple path. */
public final class PlainRings {
  private PlainRings() {}

  /** Marks each edge that lies on a simple cycle whose size is in the range. */
  public static Graph mark(Graph graph, RingRange range) {
    Graph plain = unmark(graph);
    return plain.relabel(
        plain::label,
        edge -> plain.edgeLabel(edge) | (onRing(plain, edge, range) ? Graph.RING : 0));
  }

  public static Graph unmark(Graph graph) {
    return graph.relabel(graph::label, edge -> graph.edgeLabel(edge) & ~Graph.RING);
  }

  /** Tells whether each marked edge lies on a cycle of the fragment whose size is in the range. */
  public static boolean complete(Graph fragment, RingRange range) {
    return IntStream.range(0, fragment.edgeCount())
        .allMatch(edge -> !fragment.isRingEdge(edge) || onRing(fragment, edge, range));
  }

  private static boolean onRing(Graph graph, int edge, RingRange range) {
    boolean[] visited = new boolean[graph.vertexCount()];
    return closes(graph, graph.target(edge), graph.source(edge), 1, visited, range);
  }

  private static boolean closes(
      Graph graph, int vertex, int start, int length, boolean[] visited, RingRange range) {
    if (vertex == start) {
      return range.contains(length);
    }
    if (visited[vertex] || length == range.max()) {
      return false;
    }
    visited[vertex] = true;
    boolean found = false;
    for (int i = 0; i < graph.degree(vertex) && !found; i++) {
      found = closes(graph, graph.neighbour(vertex, i), start, length + 1, visited, range);
    }
    visited[vertex] = false;
    return found;
  }
}

package org.fragmine.internal.rings;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.RingRange;
import org.fragmine.internal.search.Control;

/**
 * Walks each simple cycle of ring bonds through one edge. The cost is the number of paths of ring
 * bonds that are shorter than the largest ring.
 */
final class Cycles {
  private final Graph graph;
  private final RingRange sizes;
  private final Control control;
  private final Consumer<Cycles> visitor;
  private final int[] vertices;
  private final int[] edges;
  private int size;

  private Cycles(Graph graph, RingRange sizes, Control control, Consumer<Cycles> visitor) {
    this.graph = graph;
    this.sizes = sizes;
    this.control = control;
    this.visitor = visitor;
    this.vertices = new int[Math.min(sizes.max(), graph.vertexCount())];
    this.edges = new int[vertices.length];
  }

  /**
   * Shows the visitor each cycle that leaves a vertex by the given edge, until the search stops.
   */
  static void through(
      Graph graph,
      int start,
      int edge,
      RingRange sizes,
      Control control,
      Consumer<Cycles> visitor) {
    new Cycles(graph, sizes, control, visitor).walk(start, edge);
  }

  /** Returns the cycles through an edge, each as the set of its edges. */
  static List<BitSet> edgeSets(Graph graph, int edge, RingRange sizes, Control control) {
    List<BitSet> found = new ArrayList<>();
    through(graph, graph.source(edge), edge, sizes, control, cycle -> found.add(cycle.edgeSet()));
    return found;
  }

  /** Returns the size of the cycle on show. */
  int size() {
    return size;
  }

  /** Returns the edge of one step along the cycle on show. */
  int edge(int step) {
    return edges[step];
  }

  /** Returns the vertex that a step leads to. */
  int vertexAfter(int step) {
    return vertices[(step + 1) % size];
  }

  private BitSet edgeSet() {
    BitSet set = new BitSet();
    for (int step = 0; step < size; step++) {
      set.set(edges[step]);
    }
    return set;
  }

  private void walk(int from, int edge) {
    vertices[size] = from;
    edges[size++] = edge;
    int vertex = graph.opposite(edge, from);
    if (vertex == vertices[0]) {
      if (sizes.contains(size)) {
        visitor.accept(this);
      }
    } else if (size < sizes.max() && !isOnPath(vertex) && !control.stopped()) {
      for (int i = graph.degree(vertex) - 1; i >= 0; i--) {
        int next = graph.edgeAt(vertex, i);
        if (next != edge && graph.isRingEdge(next)) {
          walk(vertex, next);
        }
      }
    }
    size--;
  }

  private boolean isOnPath(int vertex) {
    for (int step = 0; step < size; step++) {
      if (vertices[step] == vertex) {
        return true;
      }
    }
    return false;
  }
}

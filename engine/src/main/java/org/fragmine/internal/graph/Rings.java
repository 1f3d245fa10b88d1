package org.fragmine.internal.graph;

/** Ring bonds: those on any simple cycle whose size is in a range, not only on a smallest ring. */
public final class Rings {
  private Rings() {}

  /**
   * Returns the graph with {@link Graph#RING} set on its ring bonds, and on no others.
   *
   * @throws RingLimitException if the range would take too long to decide
   */
  public static Graph mark(Graph graph, RingRange range) {
    RingSystems systems = new RingSystems();
    systems.find(graph);
    CycleFinder cycles = new CycleFinder(graph, range);
    return graph.relabel(
        graph::label,
        edge -> {
          boolean cyclic = systems.of(graph.source(edge)) == systems.of(graph.target(edge));
          int plain = graph.edgeLabel(edge) & ~Graph.RING;
          return cyclic && cycles.onRing(edge) ? plain | Graph.RING : plain;
        });
  }

  /** Tells whether each marked bond of a fragment lies on a ring inside the fragment. */
  public static boolean complete(Graph fragment, RingRange range) {
    CycleFinder cycles = new CycleFinder(fragment, range);
    for (int edge = 0; edge < fragment.edgeCount(); edge++) {
      if (fragment.isRingEdge(edge) && !cycles.onRing(edge)) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether one edge lies on a ring inside its graph. */
  public static boolean onRing(Graph graph, int edge, RingRange range) {
    return new CycleFinder(graph, range).onRing(edge);
  }
}

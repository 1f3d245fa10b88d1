package org.fragmine.internal.graph;

/**
 * Splits a graph at its bridges. An edge lies on a cycle exactly if both its ends are in one
 * system; a vertex on no cycle is a system of its own. One instance serves graph after graph.
 *
 * <p>Each edge that a spanning forest leaves out merges the systems along its tree path. The cost
 * is nearly linear, and no adjacency lists are built.
 */
public final class RingSystems {
  private int[] system = new int[0];
  private int[] parent = new int[0];
  private int[] depth = new int[0];
  private int[] firstArc = new int[0];
  private int[] queue = new int[0];
  private int[] nextArc = new int[0];

  /** Finds the systems of a graph, and forgets those of the last. */
  public void find(Graph graph) {
    reserve(graph);
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      system[vertex] = vertex;
      depth[vertex] = -1;
      firstArc[vertex] = -1;
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      link(graph.source(edge), 2 * edge);
      link(graph.target(edge), 2 * edge + 1);
    }
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      if (depth[vertex] < 0) {
        span(graph, vertex);
      }
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int source = graph.source(edge);
      int target = graph.target(edge);
      if (parent[source] != target && parent[target] != source) {
        mergePath(source, target);
      }
    }
  }

  /** Returns the vertex that stands for the system of the given one. */
  public int of(int vertex) {
    int top = vertex;
    while (system[top] != top) {
      system[top] = system[system[top]];
      top = system[top];
    }
    return top;
  }

  private void reserve(Graph graph) {
    if (system.length < graph.vertexCount()) {
      int size = graph.vertexCount();
      system = new int[size];
      parent = new int[size];
      depth = new int[size];
      firstArc = new int[size];
      queue = new int[size];
    }
    if (nextArc.length < 2 * graph.edgeCount()) {
      nextArc = new int[2 * graph.edgeCount()];
    }
  }

  private void link(int vertex, int arc) {
    nextArc[arc] = firstArc[vertex];
    firstArc[vertex] = arc;
  }

  private void span(Graph graph, int root) {
    int size = 0;
    queue[size++] = root;
    depth[root] = 0;
    parent[root] = -1;
    for (int head = 0; head < size; head++) {
      int vertex = queue[head];
      for (int arc = firstArc[vertex]; arc >= 0; arc = nextArc[arc]) {
        int next = graph.opposite(arc >> 1, vertex);
        if (depth[next] < 0) {
          depth[next] = depth[vertex] + 1;
          parent[next] = vertex;
          queue[size++] = next;
        }
      }
    }
  }

  /** A system's representative is its vertex nearest the root, so the deeper one climbs. */
  private void mergePath(int from, int to) {
    int one = of(from);
    int other = of(to);
    while (one != other) {
      if (depth[one] >= depth[other]) {
        system[one] = parent[one];
        one = of(one);
      } else {
        system[other] = parent[other];
        other = of(other);
      }
    }
  }
}

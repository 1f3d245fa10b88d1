package org.fragmine.internal.match;

import java.util.Arrays;
import org.fragmine.internal.graph.Graph;

/**
 * The graph that a walk searches, in arrays that are reused from graph to graph. An arc is an edge
 * seen from one end; the arcs of a vertex are consecutive, and sorted by the vertex that they
 * reach.
 */
public final class Host {
  private static final int NO_TWIN = -1;

  private int vertexCount;
  private int[] labels = {};
  private int[] firstArc = {};
  private int[] nextArc = {};
  private int[] targets = {};
  private int[] edges = {};
  private long[] keys = {};

  /** By arc: the start of an earlier twin path, and the far ends of both paths. */
  private int[] twins = {};

  private int[] ownEnds = {};
  private int[] twinEnds = {};

  Host() {}

  public int firstArc(int vertex) {
    return firstArc[vertex];
  }

  /** Returns the arc after a vertex's last. */
  public int endArc(int vertex) {
    return firstArc[vertex + 1];
  }

  public int target(int arc) {
    return targets[arc];
  }

  public int edge(int arc) {
    return edges[arc];
  }

  int vertexCount() {
    return vertexCount;
  }

  int label(int vertex) {
    return labels[vertex];
  }

  /** Returns the labels of the arc's edge and target. */
  long key(int arc) {
    return keys[arc];
  }

  /**
   * Tells whether an arc starts an untouched path that has an untouched, earlier twin. Twins are
   * equal unbranched paths from one vertex that end free or meet: the fluorines of a CF3 group, the
   * halves of a phenyl ring. An embedding is connected, so it cannot touch one but at its ends.
   */
  boolean hasFreeTwin(int arc, int[] preimage) {
    return twins[arc] != NO_TWIN
        && preimage[twins[arc]] == Walk.FREE
        && preimage[ownEnds[arc]] == Walk.FREE
        && preimage[twinEnds[arc]] == Walk.FREE;
  }

  void load(Graph graph) {
    vertexCount = graph.vertexCount();
    reserve(vertexCount, 2 * graph.edgeCount());
    Arrays.fill(firstArc, 0, vertexCount + 1, 0);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      firstArc[graph.source(edge) + 1]++;
      firstArc[graph.target(edge) + 1]++;
    }
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      labels[vertex] = graph.label(vertex);
      nextArc[vertex] = firstArc[vertex];
      firstArc[vertex + 1] += firstArc[vertex];
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      addArc(graph.source(edge), graph.target(edge), edge, graph.edgeLabel(edge));
      addArc(graph.target(edge), graph.source(edge), edge, graph.edgeLabel(edge));
    }
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      findTwins(vertex);
    }
  }

  private void reserve(int vertices, int arcs) {
    if (labels.length <= vertices) {
      labels = new int[2 * vertices + 1];
      firstArc = new int[labels.length];
      nextArc = new int[labels.length];
    }
    if (targets.length < arcs) {
      targets = new int[2 * arcs];
      edges = new int[targets.length];
      keys = new long[targets.length];
      twins = new int[targets.length];
      ownEnds = new int[targets.length];
      twinEnds = new int[targets.length];
    }
  }

  private void addArc(int source, int target, int edge, int edgeLabel) {
    int arc = nextArc[source]++;
    for (; arc > firstArc[source] && targets[arc - 1] > target; arc--) {
      targets[arc] = targets[arc - 1];
      edges[arc] = edges[arc - 1];
      keys[arc] = keys[arc - 1];
    }
    targets[arc] = target;
    edges[arc] = edge;
    keys[arc] = PrefixTree.key(edgeLabel, labels[target]);
  }

  private void findTwins(int hub) {
    for (int arc = firstArc(hub); arc < endArc(hub); arc++) {
      twins[arc] = NO_TWIN;
      for (int earlier = arc - 1; earlier >= firstArc(hub); earlier--) {
        if (keys[earlier] == keys[arc] && followPaths(hub, arc, earlier)) {
          twins[arc] = targets[earlier];
          break;
        }
      }
    }
  }

  /** Follows two arcs in step, noting the ends, and tells whether their paths are twins. */
  private boolean followPaths(int hub, int arc, int earlier) {
    int own = targets[arc];
    int twin = targets[earlier];
    ownEnds[arc] = hub;
    twinEnds[arc] = hub;
    while (own != twin) {
      if (degree(own) > 2 || degree(own) != degree(twin)) {
        return false;
      }
      int ownArc = onward(own, ownEnds[arc]);
      int twinArc = onward(twin, twinEnds[arc]);
      ownEnds[arc] = own;
      twinEnds[arc] = twin;
      if (degree(own) == 1 || targets[ownArc] == twin) {
        return true;
      }
      if (keys[ownArc] != keys[twinArc]) {
        return false;
      }
      own = targets[ownArc];
      twin = targets[twinArc];
    }
    return true;
  }

  /** Returns the arc by which a path leaves a vertex of degree two. */
  private int onward(int vertex, int previous) {
    return targets[firstArc(vertex)] == previous ? firstArc(vertex) + 1 : firstArc(vertex);
  }

  private int degree(int vertex) {
    return endArc(vertex) - firstArc(vertex);
  }
}

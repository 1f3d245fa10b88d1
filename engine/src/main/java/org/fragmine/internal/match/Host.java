package org.fragmine.internal.match;

import java.util.Arrays;
import org.fragmine.internal.graph.Graph;

/**
 * The graph that a walk searches, in arrays that are reused from graph to graph. An arc is an edge
 * seen from one end; the arcs of a vertex are consecutive, and sorted by the vertex that they
 * reach.
 */
public final class Host {
  private int vertexCount;
  private int[] labels = {};
  private int[] firstArc = {};
  private int[] nextArc = {};
  private int[] twins = {};
  private int[] targets = {};
  private int[] edges = {};
  private long[] keys = {};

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

  /** Returns the last earlier leaf with this leaf's neighbour and labels, or -1. */
  int twin(int vertex) {
    return twins[vertex];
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
      twins[vertex] = -1;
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
      twins = new int[labels.length];
    }
    if (targets.length < arcs) {
      targets = new int[2 * arcs];
      edges = new int[targets.length];
      keys = new long[targets.length];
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

  private void findTwins(int vertex) {
    for (int arc = firstArc(vertex) + 1; arc < endArc(vertex); arc++) {
      if (!isLeaf(targets[arc])) {
        continue;
      }
      for (int earlier = arc - 1; earlier >= firstArc(vertex); earlier--) {
        if (keys[earlier] == keys[arc] && isLeaf(targets[earlier])) {
          twins[targets[arc]] = targets[earlier];
          break;
        }
      }
    }
  }

  private boolean isLeaf(int vertex) {
    return endArc(vertex) - firstArc(vertex) == 1;
  }
}

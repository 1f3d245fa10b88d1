package org.fragmine.internal.growth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fragmine.internal.graph.Graph;

/** The fragment that a worker stands at, and the steps by which the search tree reached it. */
final class Trail {
  private final BondTypes types;
  private final Sketch sketch = new Sketch();
  private final Graph.Builder builder = new Graph.Builder();
  private final boolean[] bannedTypes;
  private final int[] labels;

  /** At index i, the node with i edges. */
  private final List<Node> nodes = new ArrayList<>();

  /** At index i, the extension that added edge i, and the vertex at which it ends. */
  private Extension[] steps = new Extension[64];

  private int[] ends = new int[64];
  private int edgeCount;

  Trail(BondTypes types, int maxVertices) {
    this.types = types;
    bannedTypes = new boolean[types.count()];
    labels = new int[maxVertices + 1];
  }

  Sketch sketch() {
    return sketch;
  }

  int edgeCount() {
    return edgeCount;
  }

  int label(int vertex) {
    return labels[vertex];
  }

  Extension step(int edge) {
    return steps[edge];
  }

  /** Returns the vertex at which an edge ends. */
  int end(int edge) {
    return ends[edge];
  }

  /** Returns the ancestor with the given number of edges. */
  Node node(int edges) {
    return nodes.get(edges);
  }

  /**
   * Returns, by type, the bonds that put a fragment into an earlier tree or under an earlier first
   * edge. The duplicate test would find them one by one; this saves counting them.
   */
  boolean[] bannedTypes() {
    return bannedTypes;
  }

  /** Moves to a node, from wherever the trail stands. */
  void moveTo(Node node) {
    Node parent = node.parent;
    if (parent == null || (node.edgeCount < nodes.size() && nodes.get(node.edgeCount) == node)) {
      backTo(node.edgeCount);
      return;
    }
    moveTo(parent);
    nodes.add(node);
    if (node.edgeCount == 0) {
      sketch.truncate(0);
      labels[sketch.addVertex()] = node.seed.label();
    } else {
      push(node.via);
    }
    if (node.edgeCount <= 1) {
      ban(parent, node);
    }
  }

  /** Adds an edge for a trial, until {@link #pop}. */
  void push(Extension step) {
    if (edgeCount == steps.length) {
      steps = Arrays.copyOf(steps, 2 * edgeCount);
      ends = Arrays.copyOf(ends, 2 * edgeCount);
    }
    int end = step.closesRing() ? step.target : sketch.addVertex();
    labels[end] = types.targetLabel(step.type);
    sketch.addArc(step.source, Arc.of(step.type, end));
    sketch.addArc(end, Arc.of(types.reverse(step.type), step.source));
    steps[edgeCount] = step;
    ends[edgeCount++] = end;
  }

  void pop() {
    Extension step = steps[--edgeCount];
    sketch.removeLastArc(step.source);
    sketch.removeLastArc(ends[edgeCount]);
    if (!step.closesRing()) {
      sketch.truncate(ends[edgeCount]);
    }
  }

  Graph graph() {
    builder.clear();
    for (int vertex = 0; vertex < sketch.vertexCount(); vertex++) {
      builder.addVertex(labels[vertex]);
    }
    for (int edge = 0; edge < edgeCount; edge++) {
      builder.addEdge(steps[edge].source, ends[edge], types.edgeLabel(steps[edge].type));
    }
    return builder.build();
  }

  private void backTo(int edges) {
    while (edgeCount > Math.max(edges, 0)) {
      pop();
    }
    while (nodes.size() > edges + 1) {
      nodes.remove(nodes.size() - 1);
    }
  }

  private void ban(Node parent, Node node) {
    Arrays.fill(bannedTypes, false);
    for (Graph earlier : node.seed.earlier()) {
      int first = earlier.edgeCount() == 0 ? types.firstFrom(earlier.label(0)) : types.count();
      for (int type = first, end = types.end(first); type < end; type++) {
        banBothWays(type);
      }
    }
    for (int rank = 0; rank < node.via.rank; rank++) {
      banBothWays(parent.children[rank].type);
    }
  }

  private void banBothWays(int type) {
    bannedTypes[type] = true;
    bannedTypes[types.reverse(type)] = true;
  }
}

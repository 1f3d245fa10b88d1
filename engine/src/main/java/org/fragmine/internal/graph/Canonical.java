package org.fragmine.internal.graph;

import java.util.Arrays;

/**
 * A canonical depth-first numbering of a connected graph, from which a fragment's text is written.
 *
 * <p>Side chains are peeled off and summed up in 64-bit colours, in linear time. What remains, the
 * rings and their linkers or a tree's centre, is the {@link Skeleton}. The walk then starts at the
 * tip of the longest side chain and takes short branches first, as a chemist writes SMILES.
 *
 * <p>The numbering depends on the order of the label values, not on the values. Stored tables
 * identify fragments by their text, so it must not change between releases. Should two different
 * branches ever get one colour, the text would still be right, only not canonical.
 */
public final class Canonical {
  private final Graph graph;
  private final long[] colour;
  private final long[] edgeColour;

  /** The length of the longest side chain below a vertex. */
  private final int[] height;

  /** For a vertex of a side chain, its neighbour towards the skeleton; else -1. */
  private final int[] parent;

  private final int[] number;
  private final int[] order;

  private Canonical(Graph graph) {
    this.graph = graph;
    int size = graph.vertexCount();
    colour = new long[size];
    edgeColour = new long[graph.edgeCount()];
    height = new int[size];
    parent = new int[size];
    number = new int[size];
    order = new int[size];
    for (int vertex = 0; vertex < size; vertex++) {
      colour[vertex] = graph.label(vertex);
      parent[vertex] = -1;
      number[vertex] = -1;
    }
    for (int edge = 0; edge < edgeColour.length; edge++) {
      edgeColour[edge] = graph.edgeLabel(edge);
    }
    colourByRank(colour, 1);
    colourByRank(edgeColour, -1);
    peel();
    Skeleton.separate(graph, parent, colour, edgeColour);
  }

  /** Returns the graph's vertices in canonical order. */
  public static int[] order(Graph graph) {
    Canonical canonical = new Canonical(graph);
    canonical.walk();
    return canonical.order;
  }

  /**
   * Returns the graph renumbered, equal for isomorphic graphs. Its edges are a depth-first code
   * word: for each vertex the edge that reaches it, then its edges back to earlier vertices.
   */
  public static Graph form(Graph graph) {
    return new Canonical(graph).walk();
  }

  /** Replaces each label by a scrambled form of its rank among the labels present. */
  private static void colourByRank(long[] labels, int sign) {
    long[] distinct = new long[8];
    int count = 0;
    for (int i = 0; i < labels.length; i++) {
      if (count == distinct.length) {
        distinct = Arrays.copyOf(distinct, 2 * count);
      }
      distinct[count] = labels[i];
      int index = 0;
      while (distinct[index] != labels[i]) {
        index++;
      }
      count = Math.max(count, index + 1);
      labels[i] = index;
    }
    long[] colours = new long[count];
    for (int index = 0; index < count; index++) {
      long rank = 1;
      for (int other = 0; other < count; other++) {
        rank += distinct[other] < distinct[index] ? 1 : 0;
      }
      colours[index] = Skeleton.mix(sign * rank);
    }
    for (int i = 0; i < labels.length; i++) {
      labels[i] = colours[(int) labels[i]];
    }
  }

  /** Removes leaves layer by layer, adding each one's colour to its parent's. */
  private void peel() {
    int size = order.length;
    int[] degree = new int[size];
    int[] lastEdge = new int[size];
    for (int edge = 0; edge < edgeColour.length; edge++) {
      degree[graph.source(edge)]++;
      degree[graph.target(edge)]++;
      lastEdge[graph.source(edge)] ^= edge;
      lastEdge[graph.target(edge)] ^= edge;
    }
    int[] queue = order;
    int end = 0;
    for (int vertex = 0; vertex < size; vertex++) {
      queue[end] = vertex;
      end += degree[vertex] == 1 ? 1 : 0;
    }
    int head = 0;
    while (head < end && size - head > 2) {
      for (int layerEnd = end; head < layerEnd; head++) {
        int leaf = queue[head];
        if (degree[leaf] != 1) {
          throw disconnected();
        }
        int edge = lastEdge[leaf];
        int above = graph.opposite(edge, leaf);
        colour[leaf] = Skeleton.across(colour[leaf], edgeColour[edge]);
        colour[above] += colour[leaf];
        height[above] = height[leaf] + 1;
        parent[leaf] = above;
        lastEdge[above] ^= edge;
        if (--degree[above] == 1) {
          queue[end++] = above;
        }
      }
    }
  }

  private Graph walk() {
    Graph.Builder form = new Graph.Builder();
    int[] path = new int[order.length];
    int depth = 0;
    path[0] = start();
    order[0] = path[0];
    number[path[0]] = form.addVertex(graph.label(path[0]));
    while (form.vertexCount() < order.length) {
      if (depth < 0) {
        throw disconnected();
      }
      int from = path[depth];
      int edge = nextEdge(from);
      if (edge < 0) {
        depth--;
      } else {
        int vertex = graph.opposite(edge, from);
        // A side chain's atom with two bonds has nothing left to come back for.
        depth += parent[from] >= 0 && graph.degree(from) <= 2 ? 0 : 1;
        path[depth] = vertex;
        depth -= graph.degree(vertex) == 1 ? 1 : 0;
        number[vertex] = form.addVertex(graph.label(vertex));
        order[number[vertex]] = vertex;
        form.addEdge(number[from], number[vertex], graph.edgeLabel(edge));
        if (parent[vertex] < 0) {
          closeRings(vertex, number[from], form);
        }
      }
    }
    return form.build();
  }

  private int start() {
    int start = -1;
    for (int vertex = 0; vertex < order.length; vertex++) {
      if (parent[vertex] < 0 && (start < 0 || shorter(start, vertex))) {
        start = vertex;
      }
    }
    while (height[start] > 0) {
      int longest = -1;
      for (int i = 0; i < graph.degree(start); i++) {
        int child = graph.neighbour(start, i);
        if (parent[child] == start && (longest < 0 || shorter(longest, child))) {
          longest = child;
        }
      }
      start = longest;
    }
    return start;
  }

  /** Returns the edge to the first neighbour not yet numbered: side chains precede the skeleton. */
  private int nextEdge(int vertex) {
    int bestEdge = -1;
    int best = -1;
    for (int i = 0, degree = graph.degree(vertex); i < degree; i++) {
      int edge = graph.edgeAt(vertex, i);
      int next = graph.opposite(edge, vertex);
      if (number[next] < 0 && (best < 0 || precedes(next, best))) {
        bestEdge = edge;
        best = next;
      }
    }
    return bestEdge;
  }

  private boolean precedes(int one, int other) {
    boolean inSkeleton = parent[one] < 0;
    return inSkeleton == (parent[other] < 0) ? shorter(one, other) : !inSkeleton;
  }

  private boolean shorter(int one, int other) {
    return height[one] != height[other] ? height[one] < height[other] : colour[one] < colour[other];
  }

  /** Adds the edges from a new vertex to vertices before its predecessor, lowest first. */
  private void closeRings(int vertex, int predecessor, Graph.Builder form) {
    for (int last = -1; last < predecessor; ) {
      int lowest = predecessor;
      int label = 0;
      for (int i = 0, degree = graph.degree(vertex); i < degree; i++) {
        int edge = graph.edgeAt(vertex, i);
        int earlier = number[graph.opposite(edge, vertex)];
        if (last < earlier && earlier < lowest) {
          lowest = earlier;
          label = graph.edgeLabel(edge);
        }
      }
      if (lowest < predecessor) {
        form.addEdge(number[vertex], lowest, label);
      }
      last = lowest;
    }
  }

  private IllegalArgumentException disconnected() {
    return new IllegalArgumentException("a fragment is connected: " + graph);
  }
}

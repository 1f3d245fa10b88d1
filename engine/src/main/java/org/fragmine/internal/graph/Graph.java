package org.fragmine.internal.graph;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, undirected, simple graph with non-negative labels: a molecule or a fragment.
 *
 * <p>{@link #equals} compares numbered graphs. To compare up to isomorphism, compare canonical
 * forms.
 */
public final class Graph implements Serializable {
  /** The most vertices that a graph may have. */
  public static final int MAX_VERTICES = 10_000;

  /** The bit of an edge label that marks a ring bond. */
  public static final int RING = 1 << 30;

  private static final long serialVersionUID = 1;

  private final int[] labels;

  /** Two ints an edge: its ends, 16 bits each, and its label. */
  private final int[] edges;

  /** Built on first use, since most molecules are only ever read edge by edge. */
  private transient @Nullable Adjacency adjacency;

  private Graph(int[] labels, int[] edges) {
    this.labels = labels;
    this.edges = edges;
  }

  public int vertexCount() {
    return labels.length;
  }

  public int edgeCount() {
    return edges.length >> 1;
  }

  public int label(int vertex) {
    return labels[vertex];
  }

  public int source(int edge) {
    return edges[2 * edge] >>> 16;
  }

  public int target(int edge) {
    return edges[2 * edge] & 0xffff;
  }

  /** Returns the end of the edge that is not the given one. */
  public int opposite(int edge, int vertex) {
    return source(edge) ^ target(edge) ^ vertex;
  }

  /** Returns the edge's label, its {@link #RING} mark included. */
  public int edgeLabel(int edge) {
    return edges[2 * edge + 1];
  }

  public boolean isRingEdge(int edge) {
    return (edgeLabel(edge) & RING) != 0;
  }

  public int degree(int vertex) {
    int[] start = adjacency().start;
    return start[vertex + 1] - start[vertex];
  }

  /** Returns one of a vertex's edges, for an index below its degree. */
  public int edgeAt(int vertex, int index) {
    Adjacency lists = adjacency();
    return lists.edges[lists.start[vertex] + index];
  }

  /** Returns the other end of {@link #edgeAt}. */
  public int neighbour(int vertex, int index) {
    return opposite(edgeAt(vertex, index), vertex);
  }

  /** Returns the edge that joins two vertices, or -1. */
  public int edgeBetween(int from, int to) {
    Adjacency lists = adjacency();
    for (int i = lists.start[from]; i < lists.start[from + 1]; i++) {
      if (opposite(lists.edges[i], from) == to) {
        return lists.edges[i];
      }
    }
    return -1;
  }

  /** Returns this graph with new labels, given by vertex index and by edge index. */
  public Graph relabel(IntUnaryOperator labelOfVertex, IntUnaryOperator labelOfEdge) {
    int[] newLabels = new int[labels.length];
    for (int vertex = 0; vertex < newLabels.length; vertex++) {
      newLabels[vertex] = labelOfVertex.applyAsInt(vertex);
    }
    int[] newEdges = edges.clone();
    for (int edge = 0; edge < edgeCount(); edge++) {
      newEdges[2 * edge + 1] = labelOfEdge.applyAsInt(edge);
    }
    return new Graph(newLabels, newEdges);
  }

  /** Returns the subgraph that the kept vertices induce, in their present order. */
  public Graph retain(IntPredicate keepVertex) {
    Builder builder = new Builder();
    int[] index = new int[labels.length];
    for (int vertex = 0; vertex < index.length; vertex++) {
      index[vertex] = keepVertex.test(vertex) ? builder.addVertex(labels[vertex]) : -1;
    }
    for (int edge = 0; edge < edgeCount(); edge++) {
      if (index[source(edge)] >= 0 && index[target(edge)] >= 0) {
        builder.addEdge(index[source(edge)], index[target(edge)], edgeLabel(edge));
      }
    }
    return builder.build();
  }

  /** Returns a builder that starts as a copy of this graph. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.labels = Arrays.copyOf(labels, labels.length + 2);
    builder.edges = Arrays.copyOf(edges, edges.length + 4);
    builder.vertexCount = vertexCount();
    builder.edgeCount = edgeCount();
    return builder;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Graph graph
        && Arrays.equals(labels, graph.labels)
        && Arrays.equals(edges, graph.edges);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(labels) + Arrays.hashCode(edges);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(Arrays.toString(labels));
    for (int edge = 0; edge < edgeCount(); edge++) {
      text.append(' ').append(source(edge)).append('-').append(target(edge));
      text.append(isRingEdge(edge) ? '@' : ':').append(edgeLabel(edge) & ~RING);
    }
    return text.toString();
  }

  private Adjacency adjacency() {
    // A race builds it twice at worst; final fields make either copy safe to share.
    Adjacency lists = adjacency;
    if (lists == null) {
      lists = new Adjacency(this);
      adjacency = lists;
    }
    return lists;
  }

  private static final class Adjacency {
    final int[] start;
    final int[] edges;

    Adjacency(Graph graph) {
      start = new int[graph.vertexCount() + 1];
      edges = new int[2 * graph.edgeCount()];
      for (int edge = 0; edge < graph.edgeCount(); edge++) {
        start[graph.source(edge)]++;
        start[graph.target(edge)]++;
      }
      for (int vertex = 1; vertex < start.length; vertex++) {
        start[vertex] += start[vertex - 1];
      }
      for (int edge = graph.edgeCount() - 1; edge >= 0; edge--) {
        edges[--start[graph.source(edge)]] = edge;
        edges[--start[graph.target(edge)]] = edge;
      }
    }
  }

  /** Collects vertices and edges. The caller sees to it that no edge is given twice. */
  public static final class Builder {
    private int[] labels = new int[32];
    private int[] edges = new int[64];
    private int vertexCount;
    private int edgeCount;

    /** Adds a vertex and returns its index. */
    public int addVertex(int label) {
      if (vertexCount == MAX_VERTICES) {
        throw new IllegalArgumentException("more than " + MAX_VERTICES + " vertices");
      }
      if (vertexCount == labels.length) {
        labels = Arrays.copyOf(labels, 2 * vertexCount);
      }
      labels[vertexCount] = label;
      return vertexCount++;
    }

    /** Adds an edge between two different vertices and returns its index. */
    public int addEdge(int source, int target, int label) {
      if (source == target || (source | target) < 0 || Math.max(source, target) >= vertexCount) {
        throw new IllegalArgumentException("no such edge: " + source + "-" + target);
      }
      if (2 * edgeCount == edges.length) {
        edges = Arrays.copyOf(edges, 4 * edgeCount);
      }
      edges[2 * edgeCount] = (source << 16) | target;
      edges[2 * edgeCount + 1] = label;
      return edgeCount++;
    }

    public int vertexCount() {
      return vertexCount;
    }

    public int edgeCount() {
      return edgeCount;
    }

    /** Empties the builder for the next graph. */
    public void clear() {
      vertexCount = 0;
      edgeCount = 0;
    }

    public Graph build() {
      return new Graph(Arrays.copyOf(labels, vertexCount), Arrays.copyOf(edges, 2 * edgeCount));
    }
  }
}

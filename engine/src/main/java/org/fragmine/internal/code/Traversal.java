package org.fragmine.internal.code;

import java.util.Arrays;
import org.fragmine.internal.graph.Graph;

/**
 * A code word under construction: a partial numbering of a connected graph, which can take the next
 * edge and take it back. In either form the next edge is one with the smallest description, so the
 * only freedom lies in the root and in ties between equivalent edges.
 */
public final class Traversal {
  private final CanonicalForm form;
  private final Graph graph;
  private final int[] indexOfVertex;
  private final int[] vertexAtIndex;
  private final int[] openEdgesAtIndex;
  private final int[] positionOfEdge;
  private final int[] edgeAtPosition;
  private int vertexCount;
  private int length;

  public Traversal(CanonicalForm form, Graph graph) {
    this.form = form;
    this.graph = graph;
    indexOfVertex = new int[graph.vertexCount()];
    vertexAtIndex = new int[graph.vertexCount()];
    openEdgesAtIndex = new int[graph.vertexCount()];
    positionOfEdge = new int[graph.edgeCount()];
    edgeAtPosition = new int[graph.edgeCount()];
  }

  /** Begins anew at a root, and returns this traversal. */
  public Traversal start(int root) {
    Arrays.fill(indexOfVertex, -1);
    Arrays.fill(positionOfEdge, -1);
    vertexCount = 0;
    length = 0;
    number(root);
    return this;
  }

  /** Returns an independent traversal at the same point. */
  Traversal copy() {
    Traversal copy = new Traversal(form, graph).start(vertexAtIndex[0]);
    for (int position = 0; position < length; position++) {
      copy.take(edgeAtPosition[position]);
    }
    return copy;
  }

  /** Returns the number of edges taken. */
  public int length() {
    return length;
  }

  public boolean isComplete() {
    return length == graph.edgeCount();
  }

  /** Returns an edge's place in the word, or -1 if it has not been taken. */
  public int position(int edge) {
    return positionOfEdge[edge];
  }

  /** Returns the graph's vertices in the order in which they were numbered. */
  public int[] numbering() {
    return Arrays.copyOf(vertexAtIndex, vertexCount);
  }

  /** Returns all that the rest of the word depends on: which edges are left, and at what index. */
  int[] outlook() {
    int[] outlook = new int[vertexCount + graph.edgeCount()];
    for (int index = 0; index < vertexCount; index++) {
      outlook[index] = openEdgesAtIndex[index] > 0 ? vertexAtIndex[index] : -1;
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      outlook[vertexCount + edge] = positionOfEdge[edge] < 0 ? 1 : 0;
    }
    return outlook;
  }

  /** Returns the description that comes next in an incomplete word. */
  long nextDescription() {
    return smallestDescription(activeVertex());
  }

  /**
   * Returns the equivalent edges that may come next in an incomplete word, ascending. Of those that
   * end in a leaf it gives the first alone, since the others lead to the same words.
   */
  public int[] nextEdges() {
    int vertex = activeVertex();
    long smallest = smallestDescription(vertex);
    int[] edges = new int[graph.degree(vertex)];
    int count = 0;
    boolean hasLeaf = false;
    for (int i = 0; i < edges.length; i++) {
      int edge = graph.edgeAt(vertex, i);
      if (positionOfEdge[edge] < 0 && describe(vertex, edge) == smallest) {
        boolean leaf = graph.degree(graph.opposite(edge, vertex)) == 1;
        if (!(leaf && hasLeaf)) {
          edges[count++] = edge;
        }
        hasLeaf |= leaf;
      }
    }
    return Arrays.copyOf(edges, count);
  }

  /** Appends one of the {@link #nextEdges}. */
  public void take(int edge) {
    positionOfEdge[edge] = length;
    edgeAtPosition[length++] = edge;
    enter(graph.source(edge));
    enter(graph.target(edge));
  }

  /** Takes back the last edge. */
  public void undo() {
    int edge = edgeAtPosition[--length];
    positionOfEdge[edge] = -1;
    leave(graph.source(edge));
    leave(graph.target(edge));
  }

  /** Returns the word so far. */
  public CodeWord word() {
    Graph.Builder builder = new Graph.Builder();
    for (int index = 0; index < vertexCount; index++) {
      builder.addVertex(graph.label(vertexAtIndex[index]));
    }
    for (int position = 0; position < length; position++) {
      int edge = edgeAtPosition[position];
      int one = indexOfVertex[graph.source(edge)];
      int other = indexOfVertex[graph.target(edge)];
      builder.addEdge(Math.min(one, other), Math.max(one, other), graph.edgeLabel(edge));
    }
    return new CodeWord(form, builder.build());
  }

  private int activeVertex() {
    return vertexAtIndex[form.activeVertex(openEdgesAtIndex, vertexCount)];
  }

  private long smallestDescription(int vertex) {
    long smallest = Long.MAX_VALUE;
    for (int i = graph.degree(vertex) - 1; i >= 0; i--) {
      int edge = graph.edgeAt(vertex, i);
      if (positionOfEdge[edge] < 0) {
        smallest = Math.min(smallest, describe(vertex, edge));
      }
    }
    return smallest;
  }

  private long describe(int vertex, int edge) {
    int other = graph.opposite(edge, vertex);
    int here = indexOfVertex[vertex];
    int there = indexOfVertex[other] < 0 ? vertexCount : indexOfVertex[other];
    return here < there
        ? form.describe(here, there, graph.edgeLabel(edge), graph.label(other))
        : form.describe(there, here, graph.edgeLabel(edge), graph.label(vertex));
  }

  private void number(int vertex) {
    indexOfVertex[vertex] = vertexCount;
    vertexAtIndex[vertexCount] = vertex;
    openEdgesAtIndex[vertexCount++] = graph.degree(vertex);
  }

  private void enter(int vertex) {
    if (indexOfVertex[vertex] < 0) {
      number(vertex);
    }
    openEdgesAtIndex[indexOfVertex[vertex]]--;
  }

  private void leave(int vertex) {
    int index = indexOfVertex[vertex];
    if (++openEdgesAtIndex[index] == graph.degree(vertex) && index > 0) {
      indexOfVertex[vertex] = -1;
      vertexCount--;
    }
  }
}

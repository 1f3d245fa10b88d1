package org.fragmine.internal.compress;

import java.util.Arrays;
import java.util.List;
import org.fragmine.internal.graph.Canonical;
import org.fragmine.internal.graph.Graph;

/**
 * How many bits it takes to describe graphs. A vertex costs its label, with one label spare for a
 * replaced instance; an edge costs its label and its two ends.
 *
 * <p>Subdue replaces an instance by one vertex. Here the instance stays in place and its edges are
 * flagged as <em>folded</em>, so that a later fragment can be shown atom by atom. Whatever folded
 * edges connect counts as one vertex.
 */
final class Encoding {
  /** The vertex labels in use, ascending. A coded label is the index here. */
  private final int[] vertexLabels;

  /** The same for edges, but a coded label is twice the index plus the flag, and the ring mark. */
  private final int[] edgeLabels;

  private final double vertexBits;
  private final double edgeBits;

  Encoding(List<Graph> graphs) {
    int[] vertices = {};
    int[] edges = {};
    int largest = 1;
    for (Graph graph : graphs) {
      largest = Math.max(largest, graph.vertexCount());
      for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
        vertices = including(vertices, graph.label(vertex));
      }
      for (int edge = 0; edge < graph.edgeCount(); edge++) {
        edges = including(edges, graph.edgeLabel(edge));
      }
    }
    vertexLabels = vertices;
    edgeLabels = edges;
    vertexBits = log2(vertices.length + 1);
    edgeBits = log2(Math.max(1, edges.length)) + 2 * log2(largest);
  }

  private static int[] including(int[] sorted, int label) {
    int at = -1 - Arrays.binarySearch(sorted, label);
    if (at < 0) {
      return sorted;
    }
    int[] longer = Arrays.copyOf(sorted, sorted.length + 1);
    System.arraycopy(sorted, at, longer, at + 1, sorted.length - at);
    longer[at] = label;
    return longer;
  }

  private static double log2(int count) {
    return StrictMath.log(count) / StrictMath.log(2);
  }

  /** Returns the graph with coded labels, none of its edges folded. */
  Graph encode(Graph graph) {
    return graph.relabel(
        vertex -> Arrays.binarySearch(vertexLabels, graph.label(vertex)),
        edge -> {
          int label = graph.edgeLabel(edge);
          return (2 * Arrays.binarySearch(edgeLabels, label)) | (label & Graph.RING);
        });
  }

  /** Returns a fragment with its own labels, unfolded and in canonical form. */
  Graph decode(Graph coded) {
    return Canonical.form(
        coded.relabel(
            vertex -> vertexLabels[coded.label(vertex)],
            edge -> edgeLabels[(coded.edgeLabel(edge) & ~Graph.RING) / 2]));
  }

  static boolean isFolded(Graph coded, int edge) {
    return (coded.edgeLabel(edge) & 1) != 0;
  }

  static int folded(int codedLabel) {
    return codedLabel | 1;
  }

  double bits(long vertices, long edges) {
    return vertices * vertexBits + edges * edgeBits;
  }

  /**
   * Returns the bits saved by describing a fragment once and replacing each instance by a vertex.
   */
  double saving(Size fragment, int instances) {
    long repeats = instances - 1L;
    return bits(repeats * fragment.vertices - instances, repeats * fragment.edges);
  }

  /** The size of a coded graph as its description sees it. */
  record Size(int vertices, int edges) {
    static Size of(Graph coded) {
      int[] parent = new int[coded.vertexCount()];
      Arrays.fill(parent, -1);
      int vertices = coded.vertexCount();
      int edges = coded.edgeCount();
      for (int edge = 0; edge < coded.edgeCount(); edge++) {
        if (isFolded(coded, edge)) {
          edges--;
          int one = root(parent, coded.source(edge));
          int other = root(parent, coded.target(edge));
          if (one != other) {
            parent[Math.max(one, other)] = Math.min(one, other);
            vertices--;
          }
        }
      }
      return new Size(vertices, edges);
    }

    private static int root(int[] parent, int vertex) {
      int root = vertex;
      while (parent[root] >= 0) {
        root = parent[root];
      }
      return root;
    }
  }
}

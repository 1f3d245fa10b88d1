package org.fragmine.internal.compress;

import java.util.Arrays;
import java.util.List;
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
  /** The edge labels in use, ascending. A coded label is twice the index here, plus the flag. */
  private final int[] edgeLabels;

  private final double vertexBits;
  private final double edgeBits;

  Encoding(List<Graph> graphs) {
    KeyNumbers vertices = new KeyNumbers();
    KeyNumbers edges = new KeyNumbers();
    IntList labels = new IntList();
    int largest = 1;
    for (Graph graph : graphs) {
      largest = Math.max(largest, graph.vertexCount());
      collectLabels(graph, vertices, edges, labels);
    }
    edgeLabels = labels.toArray();
    Arrays.sort(edgeLabels);
    vertexBits = log2(vertices.size() + 1);
    edgeBits = log2(Math.max(1, edges.size())) + 2 * log2(largest);
  }

  private static void collectLabels(Graph graph, KeyNumbers vertices, KeyNumbers edges, IntList edgeLabels) {
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      vertices.add(KeyNumbers.mix(graph.label(vertex)));
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (edges.add(KeyNumbers.mix(graph.edgeLabel(edge)))) {
        edgeLabels.add(graph.edgeLabel(edge));
      }
    }
  }

  private static double log2(int count) {
    return StrictMath.log(count) / StrictMath.log(2);
  }

  /** Returns the graph with coded edge labels, none of them folded. */
  Graph encode(Graph graph) {
    return graph.relabel(
        graph::label, edge -> 2 * Arrays.binarySearch(edgeLabels, graph.edgeLabel(edge)));
  }

  /** Returns the graph with its own edge labels, unfolded. */
  Graph decode(Graph coded) {
    return coded.relabel(coded::label, edge -> edgeLabels[coded.edgeLabel(edge) / 2]);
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

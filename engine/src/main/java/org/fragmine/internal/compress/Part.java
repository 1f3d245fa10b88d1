package org.fragmine.internal.compress;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.RingRange;
import org.jspecify.annotations.Nullable;

/**
 * A connected component of a molecule, cut into the <em>pieces</em> by which a fragment grows.
 *
 * <p>A piece is an edge or, in ring mode, a whole ring, together with every folded instance that it
 * touches. So no fragment has an open ring or a share of an earlier instance.
 */
final class Part {
  /** Stands before the first part of any row. */
  static final Part NONE = new Part(-1, new Graph.Builder().build(), null);

  final int row;
  final Graph graph;

  /** The graph again, as the arrays that the inner loops read. */
  final int[] labels;

  final int[] sources;
  final int[] targets;
  final int[] edgeLabels;

  /** The edges of each piece. */
  final int[][] pieces;

  /** For each vertex, the pieces whose own edge or ring touches it. */
  final int[][] piecesAt;

  Part(int row, Graph coded, @Nullable RingRange rings) {
    this.row = row;
    graph = coded;
    labels = new int[graph.vertexCount()];
    piecesAt = new int[labels.length][];
    Arrays.fill(piecesAt, new int[0]);
    for (int vertex = 0; vertex < labels.length; vertex++) {
      labels[vertex] = graph.label(vertex);
    }
    sources = new int[graph.edgeCount()];
    targets = new int[sources.length];
    edgeLabels = new int[sources.length];
    List<int[]> own = rings == null ? new ArrayList<>() : RingLister.rings(graph, rings);
    boolean anyFolded = false;
    for (int edge = 0; edge < sources.length; edge++) {
      sources[edge] = graph.source(edge);
      targets[edge] = graph.target(edge);
      edgeLabels[edge] = graph.edgeLabel(edge);
      anyFolded |= Encoding.isFolded(graph, edge);
      if (rings == null || !graph.isRingEdge(edge)) {
        own.add(new int[] {edge});
      }
    }
    if (anyFolded) {
      own.removeIf(edges -> Arrays.stream(edges).allMatch(edge -> Encoding.isFolded(coded, edge)));
    }
    pieces = new int[own.size()][];
    for (int piece = 0; piece < pieces.length; piece++) {
      pieces[piece] = anyFolded ? withInstances(own.get(piece)) : own.get(piece);
      for (int edge : own.get(piece)) {
        touch(sources[edge], piece);
        touch(targets[edge], piece);
      }
    }
  }

  /** The most that any part has of each. */
  record Limits(int vertices, int edges, int pieces) {
    static Limits of(List<Part> parts) {
      int vertices = 0;
      int edges = 0;
      int pieces = 0;
      for (Part part : parts) {
        vertices = Math.max(vertices, part.labels.length);
        edges = Math.max(edges, part.sources.length);
        pieces = Math.max(pieces, part.pieces.length);
      }
      return new Limits(vertices, edges, pieces);
    }
  }

  private void touch(int vertex, int piece) {
    int count = piecesAt[vertex].length;
    if (count == 0 || piecesAt[vertex][count - 1] != piece) {
      piecesAt[vertex] = Arrays.copyOf(piecesAt[vertex], count + 1);
      piecesAt[vertex][count] = piece;
    }
  }

  /** Returns the edges, and all folded edges that hang on them. */
  private int[] withInstances(int[] own) {
    int[] edges = Arrays.copyOf(own, graph.edgeCount());
    int count = own.length;
    BitSet listed = new BitSet();
    Arrays.stream(own).forEach(listed::set);
    for (int end = 0; end < 2 * count; end++) {
      int vertex = end % 2 == 0 ? sources[edges[end / 2]] : targets[edges[end / 2]];
      for (int i = 0; i < graph.degree(vertex); i++) {
        int next = graph.edgeAt(vertex, i);
        if (Encoding.isFolded(graph, next) && !listed.get(next)) {
          edges[count++] = next;
          listed.set(next);
        }
      }
    }
    return Arrays.copyOf(edges, count);
  }
}

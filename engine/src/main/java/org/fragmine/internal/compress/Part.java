package org.fragmine.internal.compress;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.fragmine.internal.graph.Canonical;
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
  final int row;

  /** Canonical, so that no greedy choice depends on the order of the atoms; edges are coded. */
  final Graph graph;

  /** The edges of each piece. */
  final int[][] pieces;

  /** For each vertex, the pieces whose own edge or ring touches it. */
  final int[][] piecesAt;

  private final List<int[]> edgesAndRings;

  private Part(int row, Graph graph, List<int[]> edgesAndRings) {
    this.row = row;
    this.graph = graph;
    this.edgesAndRings = edgesAndRings;
    pieces = edgesAndRings.toArray(new int[0][]);
    piecesAt = new int[graph.vertexCount()][0];
    for (int piece = 0; piece < pieces.length; piece++) {
      for (int edge : pieces[piece]) {
        touch(graph.source(edge), piece);
        touch(graph.target(edge), piece);
      }
    }
  }

  static Part of(int row, Graph component, @Nullable RingRange rings, Encoding encoding) {
    Graph graph = Canonical.form(component);
    List<int[]> edgesAndRings = new ArrayList<>();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (rings == null || !graph.isRingEdge(edge)) {
        edgesAndRings.add(new int[] {edge});
      }
    }
    if (rings != null) {
      edgesAndRings.addAll(RingLister.rings(graph, rings));
    }
    return new Part(row, encoding.encode(graph), edgesAndRings);
  }

  private void touch(int vertex, int piece) {
    int count = piecesAt[vertex].length;
    if (count == 0 || piecesAt[vertex][count - 1] != piece) {
      piecesAt[vertex] = Arrays.copyOf(piecesAt[vertex], count + 1);
      piecesAt[vertex][count] = piece;
    }
  }

  /** Returns this part with the given edges folded as well. */
  Part fold(BitSet edges) {
    Graph folded =
        graph.relabel(
            graph::label,
            e -> edges.get(e) ? Encoding.folded(graph.edgeLabel(e)) : graph.edgeLabel(e));
    List<int[]> left = new ArrayList<>();
    for (int[] piece : edgesAndRings) {
      if (!isFolded(folded, piece)) {
        left.add(piece);
      }
    }
    Part part = new Part(row, folded, left);
    Arrays.setAll(part.pieces, piece -> part.withInstances(left.get(piece)));
    return part;
  }

  private static boolean isFolded(Graph graph, int[] edges) {
    for (int edge : edges) {
      if (!Encoding.isFolded(graph, edge)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the edges, and all folded edges that hang on them. */
  private int[] withInstances(int[] own) {
    IntList edges = new IntList();
    BitSet listed = new BitSet();
    for (int edge : own) {
      edges.add(edge);
      listed.set(edge);
    }
    for (int end = 0; end < 2 * edges.size(); end++) {
      int edge = edges.get(end / 2);
      int vertex = end % 2 == 0 ? graph.source(edge) : graph.target(edge);
      for (int i = 0; i < graph.degree(vertex); i++) {
        int next = graph.edgeAt(vertex, i);
        if (Encoding.isFolded(graph, next) && !listed.get(next)) {
          edges.add(next);
          listed.set(next);
        }
      }
    }
    return edges.toArray();
  }
}

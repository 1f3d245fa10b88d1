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
  private static final int[] NO_PIECES = {};

  /** Stands before the first part of any row. */
  static final Part NONE = new Part(-1, new Graph.Builder().build(), List.of());

  final int row;

  /** Canonical, so that no greedy choice depends on the order of the atoms; edges are coded. */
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

  private final List<int[]> edgesAndRings;

  private Part(int row, Graph graph, List<int[]> edgesAndRings) {
    this.row = row;
    this.graph = graph;
    this.edgesAndRings = edgesAndRings;
    pieces = edgesAndRings.toArray(new int[0][]);
    labels = new int[graph.vertexCount()];
    piecesAt = new int[labels.length][];
    for (int vertex = 0; vertex < labels.length; vertex++) {
      labels[vertex] = graph.label(vertex);
      piecesAt[vertex] = NO_PIECES;
    }
    sources = new int[graph.edgeCount()];
    targets = new int[sources.length];
    edgeLabels = new int[sources.length];
    for (int edge = 0; edge < sources.length; edge++) {
      sources[edge] = graph.source(edge);
      targets[edge] = graph.target(edge);
      edgeLabels[edge] = graph.edgeLabel(edge);
    }
    for (int piece = 0; piece < pieces.length; piece++) {
      for (int edge : pieces[piece]) {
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

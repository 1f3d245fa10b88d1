package org.fragmine.internal.compress;

import java.util.Arrays;
import java.util.List;
import org.fragmine.internal.graph.Graph;

/** One occurrence at a time, laid out on its part so that pieces can be tried on it. */
final class Cursor {
  /** The part's vertices in the occurrence, by fragment vertex; those of a tried piece follow. */
  final IntList vertices = new IntList();

  /** The part's edges in the occurrence; those of a tried piece follow. */
  final IntList edges = new IntList();

  private final List<Part> parts;
  private final Occurrences occurrences;
  private final int[] position;
  private final boolean[] hasEdge;
  private Graph host;

  Cursor(List<Part> parts, Occurrences occurrences) {
    this.parts = parts;
    this.occurrences = occurrences;
    int mostVertices = 0;
    int mostEdges = 0;
    for (Part part : parts) {
      mostVertices = Math.max(mostVertices, part.graph.vertexCount());
      mostEdges = Math.max(mostEdges, part.graph.edgeCount());
    }
    position = new int[mostVertices];
    hasEdge = new boolean[mostEdges];
    host = occurrences.fragment;
    Arrays.fill(position, -1);
  }

  /** Returns the number of vertices of the largest part. */
  int mostVertices() {
    return position.length;
  }

  /** Moves to an occurrence, and returns its part. */
  Part moveTo(int occurrence) {
    dropVerticesFrom(0);
    for (int i = 0; i < edges.size(); i++) {
      hasEdge[edges.get(i)] = false;
    }
    edges.truncate(0);
    Part part = parts.get(occurrences.part(occurrence));
    host = part.graph;
    for (int i = 0; i < occurrences.fragment.vertexCount(); i++) {
      positionOf(occurrences.vertex(occurrence, i));
    }
    for (int i = 0; i < occurrences.fragment.edgeCount(); i++) {
      edges.add(occurrences.edge(occurrence, i));
      hasEdge[edges.get(i)] = true;
    }
    return part;
  }

  /**
   * Adds a piece in place of the one tried before, and returns a hash of what is new and where it
   * is attached: 0 if nothing is. Equal hashes stand for equal {@link #graph}s.
   */
  long tryPiece(int[] piece) {
    dropVerticesFrom(occurrences.fragment.vertexCount());
    edges.truncate(occurrences.fragment.edgeCount());
    long hash = 0;
    for (int edge : piece) {
      if (!hasEdge[edge]) {
        edges.add(edge);
        long source = end(host.source(edge));
        long target = end(host.target(edge));
        hash = KeyNumbers.mix(hash + Math.min(source, target));
        hash = KeyNumbers.mix(hash + Math.max(source, target));
        hash = KeyNumbers.mix(hash + host.edgeLabel(edge));
      }
    }
    return hash;
  }

  /** Returns the fragment with the tried piece, its vertices in the order of {@link #vertices}. */
  Graph graph() {
    Graph.Builder builder = occurrences.fragment.toBuilder();
    for (int i = builder.vertexCount(); i < vertices.size(); i++) {
      builder.addVertex(host.label(vertices.get(i)));
    }
    for (int i = builder.edgeCount(); i < edges.size(); i++) {
      int edge = edges.get(i);
      builder.addEdge(
          position[host.source(edge)], position[host.target(edge)], host.edgeLabel(edge));
    }
    return builder.build();
  }

  private long end(int vertex) {
    return (long) positionOf(vertex) << Integer.SIZE | host.label(vertex);
  }

  private int positionOf(int vertex) {
    if (position[vertex] < 0) {
      position[vertex] = vertices.size();
      vertices.add(vertex);
    }
    return position[vertex];
  }

  private void dropVerticesFrom(int count) {
    for (int i = count; i < vertices.size(); i++) {
      position[vertices.get(i)] = -1;
    }
    vertices.truncate(count);
  }
}

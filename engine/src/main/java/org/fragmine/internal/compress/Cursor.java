package org.fragmine.internal.compress;

import java.util.Arrays;
import java.util.List;
import org.fragmine.internal.graph.Graph;

/** One occurrence at a time, laid out on its part so that pieces can be tried on it. */
final class Cursor {
  /** The part's vertices in the occurrence, by fragment vertex; those of a tried piece follow. */
  final int[] vertices;

  /** The part's edges in the occurrence; those of a tried piece follow. */
  final int[] edges;

  private final List<Part> parts;
  private final Occurrences occurrences;
  private final int ownVertices;
  private final int ownEdges;

  /** For each vertex of the part, its index in {@link #vertices}, if that holds it there. */
  private final int[] position;

  /** For each edge of the part, the last occurrence that had it. */
  private final int[] ownedBy;

  /** The occurrence's own vertices, as bits. */
  private final long[] vertexSet;

  private Part part;
  private int occurrence = -1;
  private int words;
  private int vertexCount;
  private int edgeCount;

  Cursor(List<Part> parts, Occurrences occurrences, Part.Limits limits) {
    this.parts = parts;
    this.occurrences = occurrences;
    ownVertices = occurrences.fragment.vertexCount();
    ownEdges = occurrences.fragment.edgeCount();
    vertices = new int[limits.vertices()];
    position = new int[limits.vertices()];
    edges = new int[limits.edges()];
    ownedBy = new int[limits.edges()];
    vertexSet = newVertexSet();
    part = parts.get(0);
    Arrays.fill(ownedBy, -1);
  }

  long[] newVertexSet() {
    return new long[vertices.length / Long.SIZE + 1];
  }

  /** Moves to an occurrence, and returns its part. */
  Part moveTo(int next) {
    occurrence = next;
    part = parts.get(occurrences.part(next));
    occurrences.copy(next, vertices, edges);
    words = part.labels.length / Long.SIZE + 1;
    for (int word = 0; word < words; word++) {
      vertexSet[word] = 0;
    }
    for (int i = 0; i < ownVertices; i++) {
      position[vertices[i]] = i;
      vertexSet[vertices[i] >>> 6] |= 1L << vertices[i];
    }
    for (int i = 0; i < ownEdges; i++) {
      ownedBy[edges[i]] = next;
    }
    return part;
  }

  /**
   * Adds a piece in place of the one tried before, and returns a hash of what is new and where it
   * is attached: 0 if nothing is. Equal hashes stand for equal {@link #graph}s.
   */
  long tryPiece(int[] piece) {
    vertexCount = ownVertices;
    edgeCount = ownEdges;
    long hash = 0;
    for (int edge : piece) {
      if (ownedBy[edge] != occurrence) {
        edges[edgeCount++] = edge;
        long ends = end(part.sources[edge]) + end(part.targets[edge]);
        hash = KeyNumbers.mix(hash + ends + part.edgeLabels[edge]);
      }
    }
    return hash;
  }

  private long end(int vertex) {
    int at = position[vertex];
    if (at >= vertexCount || vertices[at] != vertex) {
      at = vertexCount++;
      position[vertex] = at;
      vertices[at] = vertex;
    }
    return KeyNumbers.mix((long) at << Integer.SIZE | part.labels[vertex]);
  }

  /** Adds the vertices, those of the tried piece too, to a set unless one of them is in it. */
  boolean claim(long[] taken) {
    for (int word = 0; word < words; word++) {
      if ((taken[word] & vertexSet[word]) != 0) {
        return false;
      }
    }
    for (int i = ownVertices; i < vertexCount; i++) {
      if ((taken[vertices[i] >>> 6] & 1L << vertices[i]) != 0) {
        return false;
      }
    }
    for (int i = 0; i < vertexCount; i++) {
      taken[vertices[i] >>> 6] |= 1L << vertices[i];
    }
    return true;
  }

  /** Returns a hash of the part and the set of edges, those of the tried piece too. */
  long hashOfPlace() {
    long hash = KeyNumbers.mix(-2 - occurrences.part(occurrence));
    for (int i = 0; i < edgeCount; i++) {
      hash += KeyNumbers.mix(edges[i]);
    }
    return hash;
  }

  /** Returns the fragment with the tried piece, its vertices in the order of {@link #vertices}. */
  Graph graph() {
    Graph.Builder builder = occurrences.fragment.toBuilder();
    for (int i = ownVertices; i < vertexCount; i++) {
      builder.addVertex(part.labels[vertices[i]]);
    }
    for (int i = ownEdges; i < edgeCount; i++) {
      int edge = edges[i];
      builder.addEdge(
          position[part.sources[edge]], position[part.targets[edge]], part.edgeLabels[edge]);
    }
    return builder.build();
  }
}

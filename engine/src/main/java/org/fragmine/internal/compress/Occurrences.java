package org.fragmine.internal.compress;

import org.fragmine.internal.graph.Graph;

/**
 * The places where a fragment occurs, part after part. They may overlap, but no two have the same
 * edges. Each is packed as its part, its vertex for each of the fragment's, and its edges.
 */
final class Occurrences {
  final Graph fragment;
  private final int firstEdge;
  private final int width;
  private final IntList packed = new IntList();

  Occurrences(Graph fragment) {
    this.fragment = fragment;
    firstEdge = 1 + fragment.vertexCount();
    width = firstEdge + fragment.edgeCount();
  }

  /** Returns the empty fragment, which occurs once in each part and grows into every piece. */
  static Occurrences ofNothing(int parts) {
    Occurrences nothing = new Occurrences(new Graph.Builder().build());
    for (int part = 0; part < parts; part++) {
      nothing.packed.add(part);
    }
    return nothing;
  }

  /** Adds an occurrence whose vertices are to be taken in the given order. */
  void add(int part, IntList vertices, int[] order, IntList edges) {
    packed.add(part);
    for (int position : order) {
      packed.add(vertices.get(position));
    }
    for (int i = 0; i < edges.size(); i++) {
      packed.add(edges.get(i));
    }
  }

  int size() {
    return packed.size() / width;
  }

  int part(int occurrence) {
    return packed.get(occurrence * width);
  }

  int vertex(int occurrence, int fragmentVertex) {
    return packed.get(occurrence * width + 1 + fragmentVertex);
  }

  /** Returns one of an occurrence's edges, which are in no particular order. */
  int edge(int occurrence, int index) {
    return packed.get(occurrence * width + firstEdge + index);
  }
}

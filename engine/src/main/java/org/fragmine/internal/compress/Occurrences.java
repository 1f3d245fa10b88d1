package org.fragmine.internal.compress;

import java.util.Arrays;
import org.fragmine.internal.graph.Graph;

/**
 * The places where a fragment occurs, part after part. They may overlap, but no two have the same
 * edges. Each is packed as its part, its vertex for each of the fragment's, and its edges.
 */
final class Occurrences {
  final Graph fragment;
  private final int firstEdge;
  private final int width;
  private int[] packed = new int[1024];
  private int size;

  Occurrences(Graph fragment) {
    this.fragment = fragment;
    firstEdge = 1 + fragment.vertexCount();
    width = firstEdge + fragment.edgeCount();
  }

  /** Returns the empty fragment, which occurs once in each part and grows into every piece. */
  static Occurrences ofNothing(int parts) {
    Occurrences nothing = new Occurrences(new Graph.Builder().build());
    int[] none = {};
    for (int part = 0; part < parts; part++) {
      nothing.add(part, none, none, none);
    }
    return nothing;
  }

  /** Adds an occurrence whose vertices are to be taken in the given order. */
  void add(int part, int[] vertices, int[] order, int[] edges) {
    int start = size++ * width;
    if (start + width > packed.length) {
      if (start > Integer.MAX_VALUE / 2 - width) {
        throw new OutOfMemoryError("more occurrences than an array holds");
      }
      packed = Arrays.copyOf(packed, 2 * (start + width));
    }
    packed[start] = part;
    for (int i = 0; i < order.length; i++) {
      packed[start + 1 + i] = vertices[order[i]];
    }
    System.arraycopy(edges, 0, packed, start + firstEdge, width - firstEdge);
  }

  int size() {
    return size;
  }

  int part(int occurrence) {
    return packed[occurrence * width];
  }

  /** Copies an occurrence's vertices, and its edges, which are in no particular order. */
  void copy(int occurrence, int[] vertices, int[] edges) {
    System.arraycopy(packed, occurrence * width + 1, vertices, 0, firstEdge - 1);
    System.arraycopy(packed, occurrence * width + firstEdge, edges, 0, width - firstEdge);
  }
}

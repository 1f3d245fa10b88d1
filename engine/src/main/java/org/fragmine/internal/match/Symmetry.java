package org.fragmine.internal.match;

import java.util.Arrays;
import org.fragmine.internal.graph.Canonical;
import org.fragmine.internal.graph.Graph;

/**
 * Orders the images of a fragment's interchangeable vertices, so that k equal branches are tried in
 * one order instead of k factorial. After Grochow and Kellis, "Network motif discovery using
 * subgraph enumeration and symmetry-breaking" (RECOMB 2007).
 *
 * <p>If an automorphism fixes all vertices before a and maps a to b, then b must have a greater
 * image than a. No occurrence is lost: of the embeddings that differ by an automorphism, the
 * lexicographically least meets every such condition.
 */
final class Symmetry {
  static final int NONE = -1;

  /**
   * The orders of look-alike branches that are simply tried. Conditions take canonical forms to
   * find, and they keep a fragment from sharing its prefix with others.
   */
  private static final int TOLERATED_ORDERS = 256;

  private final int[] below;
  private final int[] above;

  private Symmetry(int vertices) {
    below = new int[vertices];
    above = new int[vertices];
    Arrays.fill(below, NONE);
  }

  /** Returns no conditions. */
  static Symmetry ignored(Graph fragment) {
    return new Symmetry(fragment.vertexCount());
  }

  /** Finds the conditions, given the edge by which each vertex but the first is reached. */
  static Symmetry of(Graph fragment, int[] treeEdge) {
    Symmetry symmetry = ignored(fragment);
    if (orders(fragment, treeEdge) <= TOLERATED_ORDERS) {
      return symmetry;
    }
    for (int b = fragment.vertexCount() - 1; b > 1; b--) {
      for (int a = b - 1; a > 0; a--) {
        if (lookAlike(fragment, treeEdge, a, b) && interchangeable(fragment, a, b)) {
          symmetry.below[b] = a;
          symmetry.above[a] = Math.max(symmetry.above[a], symmetry.above[b] + 1);
          break;
        }
      }
    }
    return symmetry;
  }

  /** Returns the earlier sibling whose image must be less than this vertex's, or {@link #NONE}. */
  int below(int vertex) {
    return below[vertex];
  }

  /** Returns how many later siblings need a greater image than this vertex. */
  int above(int vertex) {
    return above[vertex];
  }

  private static double orders(Graph fragment, int[] treeEdge) {
    double orders = 1;
    for (int b = 2; b < treeEdge.length; b++) {
      int places = 1;
      for (int a = 1; a < b; a++) {
        places += lookAlike(fragment, treeEdge, a, b) ? 1 : 0;
      }
      orders *= places;
    }
    return orders;
  }

  private static boolean lookAlike(Graph fragment, int[] treeEdge, int a, int b) {
    return fragment.opposite(treeEdge[a], a) == fragment.opposite(treeEdge[b], b)
        && fragment.label(a) == fragment.label(b)
        && fragment.edgeLabel(treeEdge[a]) == fragment.edgeLabel(treeEdge[b]);
  }

  private static boolean interchangeable(Graph fragment, int a, int b) {
    return fragment.degree(a) == fragment.degree(b)
        && (fragment.degree(a) == 1 || pinned(fragment, a, a).equals(pinned(fragment, a, b)));
  }

  /** Returns the canonical form with the first vertices, and one more, told from all others. */
  private static Graph pinned(Graph fragment, int first, int extra) {
    int[] labels = new int[fragment.vertexCount()];
    Arrays.setAll(labels, fragment::label);
    int[] ranks = Arrays.stream(labels).distinct().sorted().toArray();
    for (int vertex = 0; vertex < labels.length; vertex++) {
      labels[vertex] =
          vertex < first ? vertex : first + 1 + Arrays.binarySearch(ranks, labels[vertex]);
    }
    labels[extra] = first;
    return Canonical.form(fragment.relabel(vertex -> labels[vertex], fragment::edgeLabel));
  }
}

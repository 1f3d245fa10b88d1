package org.fragmine.internal.graph;

import java.util.Arrays;
import java.util.function.Predicate;

/**
 * Plain backtracking for one connected fragment in one host. The host may have more edges among the
 * matched vertices. Equal leaves of one vertex are matched in one order only, so that a star does
 * not cost factorial time.
 */
public final class Subgraphs {
  private final Graph host;
  private final Graph fragment;
  private final int labelMask;

  /** The fragment's vertices, each after one of its neighbours. */
  private final int[] order;

  private final int[] anchor;
  private final int[] earlierTwin;
  private final int[] image;
  private final boolean[] used;

  private Subgraphs(Graph host, Graph fragment, int labelMask) {
    this.host = host;
    this.fragment = fragment;
    this.labelMask = labelMask;
    int size = fragment.vertexCount();
    order = new int[size];
    anchor = new int[size];
    earlierTwin = new int[size];
    image = new int[size];
    used = new boolean[host.vertexCount()];
    Arrays.fill(image, -1);
    plan();
  }

  /** Tells whether the fragment occurs in the host. */
  public static boolean contains(Graph host, Graph fragment) {
    return search(host, fragment, -1, image -> true);
  }

  /** Tells whether the fragment occurs in the host once both have lost their ring marks. */
  public static boolean containsUnmarked(Graph host, Graph fragment) {
    return anyUnmarked(host, fragment, image -> true);
  }

  /**
   * Offers embeddings that disregard ring marks until one is accepted. The array holds the host's
   * vertex for each of the fragment's, and is reused.
   */
  public static boolean anyUnmarked(Graph host, Graph fragment, Predicate<int[]> accept) {
    return search(host, fragment, ~Graph.RING, accept);
  }

  private static boolean search(Graph host, Graph fragment, int mask, Predicate<int[]> accept) {
    return fragment.vertexCount() <= host.vertexCount()
        && fragment.edgeCount() <= host.edgeCount()
        && new Subgraphs(host, fragment, mask).place(0, accept);
  }

  private void plan() {
    Arrays.fill(anchor, -1);
    Arrays.fill(earlierTwin, -1);
    for (int vertex = 1; vertex < order.length; vertex++) {
      if (fragment.degree(vertex) > fragment.degree(order[0])) {
        order[0] = vertex;
      }
    }
    int size = Math.min(1, order.length);
    for (int head = 0; head < size; head++) {
      int vertex = order[head];
      int firstChild = size;
      for (int i = 0; i < fragment.degree(vertex); i++) {
        int next = fragment.neighbour(vertex, i);
        if (anchor[next] < 0 && next != order[0]) {
          anchor[next] = vertex;
          for (int sibling = firstChild; sibling < size; sibling++) {
            earlierTwin[next] =
                twinLeaves(order[sibling], next) ? order[sibling] : earlierTwin[next];
          }
          order[size++] = next;
        }
      }
    }
    if (size < order.length) {
      throw new IllegalArgumentException("a fragment is connected: " + fragment);
    }
  }

  private boolean twinLeaves(int one, int other) {
    return fragment.degree(one) == 1
        && fragment.degree(other) == 1
        && fragment.label(one) == fragment.label(other)
        && sameBond(
            fragment.edgeLabel(fragment.edgeAt(one, 0)),
            fragment.edgeLabel(fragment.edgeAt(other, 0)));
  }

  private boolean place(int placed, Predicate<int[]> accept) {
    if (placed == order.length) {
      return accept.test(image);
    }
    int vertex = order[placed];
    int choices = placed == 0 ? host.vertexCount() : host.degree(image[anchor[vertex]]);
    for (int i = 0; i < choices; i++) {
      int candidate = placed == 0 ? i : host.neighbour(image[anchor[vertex]], i);
      if (fits(vertex, candidate)) {
        image[vertex] = candidate;
        used[candidate] = true;
        boolean accepted = place(placed + 1, accept);
        image[vertex] = -1;
        used[candidate] = false;
        if (accepted) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean fits(int vertex, int candidate) {
    if (used[candidate]
        || host.label(candidate) != fragment.label(vertex)
        || host.degree(candidate) < fragment.degree(vertex)
        || (earlierTwin[vertex] >= 0 && candidate < image[earlierTwin[vertex]])) {
      return false;
    }
    for (int i = 0; i < fragment.degree(vertex); i++) {
      int placed = image[fragment.neighbour(vertex, i)];
      if (placed >= 0) {
        int edge = host.edgeBetween(candidate, placed);
        if (edge < 0
            || !sameBond(host.edgeLabel(edge), fragment.edgeLabel(fragment.edgeAt(vertex, i)))) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean sameBond(int one, int other) {
    return ((one ^ other) & labelMask) == 0;
  }
}

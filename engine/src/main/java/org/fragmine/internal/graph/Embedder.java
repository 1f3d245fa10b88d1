package org.fragmine.internal.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;

/**
 * Finds the embeddings of one connected fragment by backtracking, for callers who need more than
 * {@link Subgraphs#contains}: induced embeddings, or the places where some vertices land.
 *
 * <p>Immutable. A search is exponential in the fragment's size at worst.
 */
public final class Embedder {
  private final Graph fragment;
  private final boolean induced;

  /** The fragment's vertices in the order of the search. Each but the first follows a neighbour. */
  private final int[] order;

  /** For each vertex, a neighbour that comes before it in the order. */
  private final int[] anchor;

  /** For each position, whether its vertex and the one before are equal leaves of one vertex. */
  private final boolean[] twin;

  private Embedder(Graph fragment, boolean induced, int[] order, int[] anchor) {
    this.fragment = fragment;
    this.induced = induced;
    this.order = order;
    this.anchor = anchor;
    twin = new boolean[order.length + 1];
    for (int position = 2; position < order.length; position++) {
      int one = order[position - 1];
      int other = order[position];
      twin[position] =
          anchor[one] == anchor[other]
              && fragment.degree(one) + fragment.degree(other) == 2
              && fragment.label(one) == fragment.label(other)
              && fragment.edgeLabel(fragment.edgeAt(one, 0))
                  == fragment.edgeLabel(fragment.edgeAt(other, 0));
    }
  }

  /** Returns an embedder that lets the host have further edges among the matched vertices. */
  public static Embedder of(Graph fragment) {
    return breadthFirst(fragment, false);
  }

  /** Returns an embedder that allows no further edge among the matched vertices. */
  public static Embedder induced(Graph fragment) {
    return breadthFirst(fragment, true);
  }

  private static Embedder breadthFirst(Graph fragment, boolean induced) {
    int[] order = new int[fragment.vertexCount()];
    int[] anchor = new int[order.length];
    Arrays.fill(anchor, -1);
    Queue<Integer> waiting = new ArrayDeque<>();
    waiting.add(0);
    for (int position = 0; position < order.length; position++) {
      int vertex = waiting.remove();
      order[position] = vertex;
      for (int i = 0; i < fragment.degree(vertex); i++) {
        int next = fragment.neighbour(vertex, i);
        if (next != 0 && anchor[next] < 0) {
          anchor[next] = vertex;
          waiting.add(next);
        }
      }
    }
    return new Embedder(fragment, induced, order, anchor);
  }

  public boolean occursIn(Graph host) {
    return new Search(host).complete(0, 0);
  }

  /** Returns embeddings that share no vertex, chosen greedily until no further one fits. */
  public List<int[]> disjoint(Graph host) {
    List<int[]> embeddings = new ArrayList<>();
    Search search = new Search(host);
    for (int root = 0; search.complete(0, root); ) {
      embeddings.add(search.image.clone());
      root = search.image[order[0]] + 1;
      // The host's vertices stay taken.
      Arrays.fill(search.image, -1);
    }
    return embeddings;
  }

  /**
   * Calls the action with embeddings, as host vertices by fragment vertex, until it has seen every
   * way in which the watched vertices can land. Embeddings that differ elsewhere may be left out.
   * The array is valid during the call only.
   */
  public void forEachPlacement(Graph host, int[] watched, Consumer<int[]> action) {
    // Only the watched vertices and the paths to them need to be tried in every way.
    boolean[] leading = new boolean[order.length];
    int count = 0;
    for (int start : watched) {
      for (int vertex = start; vertex >= 0 && !leading[vertex]; vertex = anchor[vertex]) {
        leading[vertex] = true;
        count++;
      }
    }
    int[] reordered = new int[order.length];
    int front = 0;
    int back = count;
    for (int vertex : order) {
      reordered[leading[vertex] ? front++ : back++] = vertex;
    }
    Embedder embedder = new Embedder(fragment, induced, reordered, anchor);
    embedder.new Search(host).enumerate(0, count, action);
  }

  /**
   * Calls the action with automorphisms that generate all of the fragment's automorphisms: fewer
   * than n² for n vertices, where there may be n! in all. The array is valid during the call only.
   */
  public void forEachGenerator(Consumer<int[]> action) {
    // For each position and image, one automorphism that fixes all earlier positions: these are
    // the coset representatives of a chain of stabilisers, and so generate the group.
    Search search = new Search(fragment);
    for (int position = 0; position < order.length; position++) {
      int vertex = order[position];
      for (int i = 0; i < search.choices(position); i++) {
        int image = search.choice(position, i);
        if (image != vertex && search.place(vertex, image)) {
          search.enumerate(position + 1, position + 1, action);
          search.lift(vertex);
        }
      }
      search.place(vertex, vertex);
    }
  }

  /** A partial embedding in one host. */
  private final class Search {
    private final Graph host;
    private final int[] image;
    private final boolean[] taken;

    Search(Graph host) {
      this.host = host;
      image = new int[order.length];
      taken = new boolean[host.vertexCount()];
      Arrays.fill(image, -1);
    }

    /** Tries every image for the positions below the limit, and one completion of each. */
    void enumerate(int position, int limit, Consumer<int[]> action) {
      if (position == limit) {
        if (complete(limit, 0)) {
          action.accept(image);
          for (int later = limit; later < order.length; later++) {
            lift(order[later]);
          }
        }
        return;
      }
      for (int i = 0; i < choices(position); i++) {
        if (place(order[position], choice(position, i))) {
          enumerate(position + 1, limit, action);
          lift(order[position]);
        }
      }
    }

    /**
     * Places the vertices from this position on, and leaves them placed if all fit. Twins are tried
     * in one order only, so that a star does not cost factorial time.
     */
    boolean complete(int position, int firstChoice) {
      if (position == order.length) {
        return true;
      }
      for (int i = firstChoice, choices = choices(position); i < choices; i++) {
        if (place(order[position], choice(position, i))) {
          if (complete(position + 1, twin[position + 1] ? i + 1 : 0)) {
            return true;
          }
          lift(order[position]);
        }
      }
      return false;
    }

    int choices(int position) {
      return position == 0 ? host.vertexCount() : host.degree(image[anchor[order[position]]]);
    }

    int choice(int position, int index) {
      return position == 0 ? index : host.neighbour(image[anchor[order[position]]], index);
    }

    boolean place(int vertex, int target) {
      if (taken[target]
          || host.label(target) != fragment.label(vertex)
          || host.degree(target) < fragment.degree(vertex)
          || !keepsEdges(vertex, target)) {
        return false;
      }
      image[vertex] = target;
      taken[target] = true;
      return true;
    }

    void lift(int vertex) {
      taken[image[vertex]] = false;
      image[vertex] = -1;
    }

    private boolean keepsEdges(int vertex, int target) {
      int matched = 0;
      for (int i = 0; i < fragment.degree(vertex); i++) {
        int edge = fragment.edgeAt(vertex, i);
        int other = image[fragment.opposite(edge, vertex)];
        if (other >= 0) {
          int hostEdge = host.edgeBetween(target, other);
          if (hostEdge < 0 || host.edgeLabel(hostEdge) != fragment.edgeLabel(edge)) {
            return false;
          }
          matched++;
        }
      }
      return !induced || takenNeighbours(target) == matched;
    }

    private int takenNeighbours(int target) {
      int count = 0;
      for (int i = 0; i < host.degree(target); i++) {
        count += taken[host.neighbour(target, i)] ? 1 : 0;
      }
      return count;
    }
  }
}

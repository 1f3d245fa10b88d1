package org.fragmine.internal.notation;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.fragmine.internal.graph.Graph;

/**
 * Disjoint pairs of neighbouring atoms, grown one augmenting path at a time (Edmonds, "Paths,
 * trees, and flowers", 1965). A paired atom stays paired. A path costs O(n²) at worst.
 */
final class Pairing {
  private final Graph graph;
  private final boolean[] usableEdge;
  private final int[] mate;
  private final int[] previous;
  private final int[] base;
  private final int[] queue;
  private final boolean[] outer;
  private final boolean[] marked;
  private int queued;

  Pairing(Graph graph, boolean[] usableEdge) {
    this.graph = graph;
    this.usableEdge = usableEdge;
    int size = graph.vertexCount();
    mate = new int[size];
    previous = new int[size];
    base = new int[size];
    queue = new int[size];
    outer = new boolean[size];
    marked = new boolean[size];
    Arrays.fill(mate, -1);
  }

  boolean isPaired(int atom) {
    return mate[atom] >= 0;
  }

  boolean joins(int edge) {
    return mate[graph.source(edge)] == graph.target(edge);
  }

  void pair(int one, int other) {
    mate[one] = other;
    mate[other] = one;
  }

  int[] save() {
    return mate.clone();
  }

  void restore(int[] saved) {
    System.arraycopy(saved, 0, mate, 0, mate.length);
  }

  /** Pairs a free atom, and with it one more that is eligible. Tells whether that is possible. */
  boolean augment(int root, IntPredicate eligible) {
    Arrays.fill(previous, -1);
    Arrays.fill(outer, false);
    Arrays.setAll(base, atom -> atom);
    queued = 0;
    enqueue(root);
    for (int head = 0; head < queued; head++) {
      int atom = queue[head];
      for (int i = 0; i < graph.degree(atom); i++) {
        int next = graph.neighbour(atom, i);
        if (!usableEdge[graph.edgeAt(atom, i)] || base[atom] == base[next] || mate[atom] == next) {
          continue;
        }
        if (outer[next]) {
          contract(atom, next);
        } else if (previous[next] < 0 && isPaired(next)) {
          previous[next] = atom;
          enqueue(mate[next]);
        } else if (!isPaired(next) && eligible.test(next)) {
          previous[next] = atom;
          flip(next);
          return true;
        }
      }
    }
    return false;
  }

  private void enqueue(int atom) {
    outer[atom] = true;
    queue[queued++] = atom;
  }

  private void flip(int end) {
    for (int atom = end; atom >= 0; ) {
      int rest = mate[previous[atom]];
      pair(atom, previous[atom]);
      atom = rest;
    }
  }

  /** Shrinks the odd cycle that an edge between two outer atoms closes. */
  private void contract(int one, int other) {
    int stem = commonBase(one, other);
    Arrays.fill(marked, false);
    markPath(one, stem, other);
    markPath(other, stem, one);
    for (int atom = 0; atom < base.length; atom++) {
      if (marked[base[atom]]) {
        base[atom] = stem;
        if (!outer[atom]) {
          enqueue(atom);
        }
      }
    }
  }

  private int commonBase(int one, int other) {
    Arrays.fill(marked, false);
    int atom = base[one];
    marked[atom] = true;
    while (isPaired(atom)) {
      atom = base[previous[mate[atom]]];
      marked[atom] = true;
    }
    atom = base[other];
    while (!marked[atom]) {
      atom = base[previous[mate[atom]]];
    }
    return atom;
  }

  private void markPath(int start, int stem, int across) {
    int child = across;
    for (int atom = start; base[atom] != stem; atom = previous[child]) {
      marked[base[atom]] = true;
      marked[base[mate[atom]]] = true;
      previous[atom] = child;
      child = mate[atom];
    }
  }
}

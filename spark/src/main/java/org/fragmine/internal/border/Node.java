package org.fragmine.internal.border;

import org.fragmine.internal.graph.Graph;

/**
 * A fragment of the search.
 *
 * @param spelling numbered as it grew, so that it shares a prefix with its parent
 * @param form the canonical form, which is its identity
 * @param corePieces how many pieces of the core it must have, by the steps that led to it
 */
record Node(Graph spelling, Graph form, int corePieces) {
  static final Graph EMPTY = new Graph.Builder().build();
  static final Node ROOT = new Node(EMPTY, EMPTY, 0);
}

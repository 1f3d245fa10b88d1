package org.fragmine.internal.growth;

import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * A fragment in the search tree. One worker fills it in; once it is on a stack, only its count of
 * unbuilt children and its claims change. The root above a seed is the empty fragment.
 */
final class Node {
  static final Extension[] NO_EXTENSIONS = {};

  final @Nullable Node parent;
  final Seed seed;

  /** The extension of the parent that made this fragment, which has its supports. */
  final Extension via;

  final int vertexCount;

  /** The number of edges; -1 for the empty fragment. */
  final int edgeCount;

  /** Borrowed from a pool until the last child has been built. */
  final Embeddings embeddings;

  /** The frequent extensions. */
  Extension[] extensions = NO_EXTENSIONS;

  /** The extensions that the search follows from here, by rank. */
  Extension[] children = NO_EXTENSIONS;

  /** The number of slots that the embeddings' arcs may name. */
  int slotCount;

  /** False while a ring bond lies on no ring inside the fragment. */
  boolean ringsComplete = true;

  /** True if the fragment is known to lie in {@link Copies} of one molecule alone. */
  boolean inCopies;

  /** The estimated share of the whole search that lies below this node. */
  double share;

  /** The children not yet claimed, guarded by the stack that holds the node. */
  int firstUnclaimed;

  int endUnclaimed;

  final AtomicInteger unbuilt = new AtomicInteger();

  /** Makes the empty fragment, whose one extension is the seed's atom. */
  Node(Seed seed, Extension atom, Embeddings embeddings) {
    this.parent = null;
    this.seed = seed;
    this.via = atom;
    this.vertexCount = 0;
    this.edgeCount = -1;
    this.embeddings = embeddings;
  }

  Node(Node parent, Extension via, Embeddings embeddings) {
    this.parent = parent;
    this.seed = parent.seed;
    this.via = via;
    this.vertexCount = parent.vertexCountWith(via);
    this.edgeCount = parent.edgeCount + 1;
    this.inCopies = parent.inCopies;
    this.embeddings = embeddings;
  }

  int vertexCountWith(Extension extension) {
    return extension.closesRing() ? vertexCount : vertexCount + 1;
  }
}

package org.fragmine.internal.growth;

/** A frequent way to add one bond to a fragment: to a new vertex, or between two that it has. */
final class Extension {
  /** The target of an extension that brings its own vertex. */
  static final int NEW_VERTEX = -1;

  /** The rank of an extension whose fragments are all found elsewhere. */
  static final int EXCLUDED = -1;

  /** The rank of an extension that is no child here, and stays open to every child. */
  static final int DEFERRED = Integer.MAX_VALUE;

  final int source;
  final int target;
  final int type;

  /** The key of this extension's arcs in the fragment's embeddings. */
  final int slot;

  /** The children of a higher rank may not use this extension. */
  int rank;

  int support;
  int complementSupport;

  /** The number of its arcs in the embeddings, which measures the work below it. */
  int arcCount;

  int firstOccurrence;
  int endOccurrence;

  Extension(int source, int target, int type, int slot, int rank) {
    this.source = source;
    this.target = target;
    this.type = type;
    this.slot = slot;
    this.rank = rank;
  }

  boolean closesRing() {
    return target != NEW_VERTEX;
  }

  int occurrenceCount() {
    return endOccurrence - firstOccurrence;
  }

  boolean isExcluded() {
    return rank == EXCLUDED;
  }

  boolean touches(int vertex) {
    return source == vertex || target == vertex;
  }
}

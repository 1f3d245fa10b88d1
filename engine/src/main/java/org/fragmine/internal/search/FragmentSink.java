package org.fragmine.internal.search;

/** Takes a search's fragments. It is called from all of the search's threads at once. */
@FunctionalInterface
public interface FragmentSink {
  void accept(Found fragment);

  /**
   * Returns a support below which the sink has lost interest. It may rise during a search for all
   * or closed fragments, never fall. A search may prune by it, and need not.
   */
  default int minSupport() {
    return 1;
  }

  /**
   * Tells whether the sink may want any fragment whose rows are among those of this one. A search
   * for all or closed fragments may prune by it, and need not.
   */
  default boolean wantsAnyInRowsOf(Found fragment) {
    return true;
  }
}

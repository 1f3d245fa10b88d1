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
}

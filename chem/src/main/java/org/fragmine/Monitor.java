package org.fragmine;

/**
 * Watches a run and may end it. A thread of the run calls these methods about ten times a second,
 * so they must return quickly.
 */
public interface Monitor {
  /**
   * Reports how far the run has come.
   *
   * @param share an estimate of the work done, from 0 to 1
   * @param message what the run is doing, such as "Searching: 1,204 fragments"
   */
  default void progress(double share, String message) {}

  /** Returns true to end the run with a {@link java.util.concurrent.CancellationException}. */
  default boolean isCancelled() {
    return false;
  }

  /** Returns true to end the search at {@link Limit#MEMORY}, keeping the fragments found. */
  default boolean isMemoryLow() {
    return false;
  }
}

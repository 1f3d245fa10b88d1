package org.fragmine.internal.graph;

/** Thrown when a graph has too many paths to tell which of its bonds lie on a ring of a range. */
public final class RingLimitException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public RingLimitException(RingRange range) {
    super(
        "a ring system has too many paths to search for rings of "
            + range.min()
            + " to "
            + range.max()
            + " bonds; lower the smallest ring size");
  }
}

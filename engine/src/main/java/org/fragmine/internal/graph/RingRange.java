package org.fragmine.internal.graph;

import java.io.Serializable;

/** The sizes, in bonds, of the cycles that count as rings. */
public record RingRange(int min, int max) implements Serializable {
  public RingRange {
    if (min < 3 || max < min) {
      throw new IllegalArgumentException("no ring has " + min + " to " + max + " bonds");
    }
  }

  public boolean contains(int size) {
    return min <= size && size <= max;
  }

  @Override
  public String toString() {
    return min + "-" + max;
  }
}

package org.fragmine.internal.table;

import java.io.Serializable;

/** How many molecules were mined: in the focus, and outside it. */
public record Census(int focus, int complement) implements Serializable {
  /** Stands in where only the columns' names and types matter. */
  public static final Census UNKNOWN = new Census(0, 0);

  public int total() {
    return focus + complement;
  }
}

package org.fragmine.internal.border;

import java.io.Serializable;
import java.util.List;

/** A fragment's supports and its frequent extensions. */
public record Survey(int focus, int complement, List<Branch> branches) implements Serializable {
  /** The survey of a fragment that no molecule has. */
  public static final Survey ABSENT = new Survey(0, 0, List.of());

  /**
   * A frequent extension.
   *
   * @param sameRows whether it occurs in all of the fragment's rows
   * @param needed false if the others lead to every closed fragment above this one
   */
  public record Branch(Extension extension, boolean sameRows, boolean needed)
      implements Serializable {}
}

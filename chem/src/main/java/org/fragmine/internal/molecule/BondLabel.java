package org.fragmine.internal.molecule;

import org.fragmine.internal.graph.Graph;

/** The edge labels of a molecule graph. They are the bond types of a molfile. */
public final class BondLabel {
  public static final int SINGLE = 1;
  public static final int DOUBLE = 2;
  public static final int TRIPLE = 3;
  public static final int AROMATIC = 4;

  private BondLabel() {}

  /** Returns an edge label without its ring mark. */
  public static int order(int label) {
    return label & ~Graph.RING;
  }
}

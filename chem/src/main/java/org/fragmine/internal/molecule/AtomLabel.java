package org.fragmine.internal.molecule;

/**
 * Packs an atom's element, aromaticity and charge into a vertex label below 2^13. Labels sort by
 * element, then aliphatic before aromatic, then by charge.
 */
public final class AtomLabel {
  /** The largest charge, of either sign, that a label holds. */
  public static final int MAX_CHARGE = 15;

  private static final int CHARGE_MASK = 31;
  private static final int AROMATIC = 1 << 5;
  private static final int ELEMENT_SHIFT = 6;

  private AtomLabel() {}

  /** Returns the label of an atom. The element is its atomic number, or 0 for {@code *} or R. */
  public static int of(int element, boolean aromatic, int charge) {
    return (element << ELEMENT_SHIFT) | (aromatic ? AROMATIC : 0) | (charge + MAX_CHARGE);
  }

  public static int element(int label) {
    return label >> ELEMENT_SHIFT;
  }

  public static boolean isAromatic(int label) {
    return (label & AROMATIC) != 0;
  }

  public static int charge(int label) {
    return (label & CHARGE_MASK) - MAX_CHARGE;
  }
}

package org.fragmine.internal.growth;

/**
 * A bond as seen from one of its atoms, packed into an int: a key, a twin class, a flag and the
 * target atom. In a graph the key is the bond's type. In an embedding it is the slot of the
 * extension that the bond stands for.
 *
 * <p>Twins are arcs of one atom that lead to symmetric parts of the molecule. They stand side by
 * side, and an embedding that has several needs to follow only the first.
 */
final class Arc {
  private static final int KEY_SHIFT = 17;
  private static final int TWIN_SHIFT = 15;

  /** The number of keys. */
  static final int KEYS = 1 << (Integer.SIZE - KEY_SHIFT);

  /** The most sets of twins that one atom can tell apart. They are numbered from 1. */
  static final int TWIN_CLASSES = 3;

  /** The target of an arc whose other atom is in the embedding too. No atom has this index. */
  static final int INSIDE = 0x3fff;

  /** The bond lies on a cycle of its graph. */
  static final int CYCLIC = 1 << 14;

  private Arc() {}

  static int of(int key, int target) {
    return (key << KEY_SHIFT) | target;
  }

  static int key(int arc) {
    return arc >>> KEY_SHIFT;
  }

  static int target(int arc) {
    return arc & INSIDE;
  }

  /**
   * Returns the arc with the key of another, and that one's target too if it is {@link #INSIDE}.
   */
  static int rekey(int arc, int other) {
    return (arc & ((1 << KEY_SHIFT) - 1)) | other;
  }

  static boolean isCyclic(int arc) {
    return (arc & CYCLIC) != 0;
  }

  static int inTwinClass(int arc, int twinClass) {
    return arc | (twinClass << TWIN_SHIFT);
  }

  /** Returns 0 if the arc is a twin of the one before it, else 1, for loops without branches. */
  static int leadBit(int arc, int previous) {
    int differs = (arc ^ previous) >>> TWIN_SHIFT;
    int classless = ((arc >>> TWIN_SHIFT) & TWIN_CLASSES) - 1;
    return (-differs | classless) >>> 31;
  }
}

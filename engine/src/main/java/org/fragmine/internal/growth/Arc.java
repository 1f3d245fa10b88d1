package org.fragmine.internal.growth;

/**
 * A bond as seen from one of its atoms, packed into an int: a key, two flags and the target atom.
 * In a graph the key is the bond's type. In an embedding it is the slot of the extension that the
 * bond stands for.
 */
final class Arc {
  /** The number of keys. */
  static final int KEYS = 1 << 16;

  /** The target of an arc whose other atom is in the embedding too. No atom has this index. */
  static final int INSIDE = 0x3fff;

  /** The bond lies on a cycle of its graph. */
  static final int CYCLIC = 1 << 14;

  /** While the arc before it is free, this one gives only symmetric copies of its embeddings. */
  static final int TWIN = 1 << 15;

  private Arc() {}

  static int of(int key, int target) {
    return (key << 16) | target;
  }

  static int key(int arc) {
    return arc >>> 16;
  }

  static int target(int arc) {
    return arc & INSIDE;
  }

  static int withKey(int arc, int key) {
    return (key << 16) | (arc & 0xffff);
  }

  static boolean isCyclic(int arc) {
    return (arc & CYCLIC) != 0;
  }

  /** Returns 1 for a twin and 0 for any other arc, for loops without branches. */
  static int twinBit(int arc) {
    return (arc >>> 15) & 1;
  }
}

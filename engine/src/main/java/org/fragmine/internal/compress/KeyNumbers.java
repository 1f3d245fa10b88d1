package org.fragmine.internal.compress;

/** Numbers well-mixed 64-bit keys 0, 1, 2, … in the order in which they are first seen. */
final class KeyNumbers {
  private long[] keys = new long[64];

  /** One more than the number of the key in each slot, so that 0 is a free slot. */
  private int[] numbers = new int[64];

  private int size;

  /** Scrambles a value, so that sums and chains of the results serve as keys. */
  static long mix(long value) {
    long mixed = (value + 1) * 0x9e3779b97f4a7c15L;
    mixed = (mixed ^ mixed >>> 32) * 0xd6e8feb86659fd93L;
    return mixed ^ mixed >>> 32;
  }

  /** Returns the key's number. For a new key that is the former {@link #size}. */
  int number(long key) {
    int slot = slot(key);
    if (numbers[slot] != 0) {
      return numbers[slot] - 1;
    }
    keys[slot] = key;
    numbers[slot] = ++size;
    if (2 * size > keys.length) {
      grow();
    }
    return size - 1;
  }

  /** Adds a key, and tells whether it is new. */
  boolean add(long key) {
    int before = size;
    return number(key) == before;
  }

  int size() {
    return size;
  }

  private int slot(long key) {
    int slot = (int) key & (keys.length - 1);
    while (numbers[slot] != 0 && keys[slot] != key) {
      slot = (slot + 1) & (keys.length - 1);
    }
    return slot;
  }

  private void grow() {
    long[] oldKeys = keys;
    int[] oldNumbers = numbers;
    keys = new long[4 * oldKeys.length];
    numbers = new int[keys.length];
    for (int old = 0; old < oldKeys.length; old++) {
      if (oldNumbers[old] != 0) {
        int slot = slot(oldKeys[old]);
        keys[slot] = oldKeys[old];
        numbers[slot] = oldNumbers[old];
      }
    }
  }
}

package org.fragmine.internal.embedding;

import java.util.Arrays;

/** A growing array of ints. */
final class IntList {
  /** The longest array that every JVM allows. */
  static final int MAX_SIZE = Integer.MAX_VALUE - 8;

  private int[] values = new int[8];
  private int size;

  void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, checkedSize(2L * size));
    }
    values[size++] = value;
  }

  int get(int index) {
    return values[index];
  }

  int size() {
    return size;
  }

  /** Treats an array too long for the JVM as one too large for the heap. */
  static int checkedSize(long size) {
    if (size > MAX_SIZE) {
      throw new OutOfMemoryError("too many embeddings of one fragment");
    }
    return (int) size;
  }
}

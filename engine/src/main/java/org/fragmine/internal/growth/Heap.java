package org.fragmine.internal.growth;

/** Allocates the search's large arrays, and leaves the rest of the application room to live. */
final class Heap {
  private static final long LARGE = 4 << 20;
  private static final double USABLE = 0.9;

  private Heap() {}

  static int[] ints(long length) {
    return new int[checked(length, Integer.BYTES)];
  }

  static long[] longs(long length) {
    return new long[checked(length, Long.BYTES)];
  }

  private static int checked(long length, int bytesEach) {
    long bytes = length * bytesEach;
    if (bytes > LARGE && !hasRoom(bytes)) {
      System.gc();
      if (!hasRoom(bytes)) {
        throw new CapacityException();
      }
    }
    if (length > Integer.MAX_VALUE - 8) {
      throw new CapacityException();
    }
    return (int) length;
  }

  private static boolean hasRoom(long bytes) {
    Runtime runtime = Runtime.getRuntime();
    return runtime.totalMemory() - runtime.freeMemory() + bytes < USABLE * runtime.maxMemory();
  }
}

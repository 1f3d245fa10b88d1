package org.fragmine.internal.border;

/** Counts the focus and complement rows of each key, in one open-addressed array. */
final class RowCounts {
  /** A cell holds a key, the row that counted last, and both counts. */
  private static final int CELL = 3;

  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private long[] cells = new long[CELL * 8];
  private int mask = 7;
  private int size;

  /** Counts a row, unless it has counted for this key. Rows come in ascending order, from 1. */
  void add(long key, int row, boolean inFocus) {
    int cell = find(key);
    if (cells[cell + 1] != row) {
      cells[cell + 1] = row;
      cells[cell + 2] += inFocus ? 1L << Integer.SIZE : 1;
      if (cells[cell] == ExtensionKeys.NONE) {
        cells[cell] = key;
        if (4 * ++size > 3 * mask) {
          grow();
        }
      }
    }
  }

  int focus(long key) {
    return (int) (cells[find(key) + 2] >>> Integer.SIZE);
  }

  int complement(long key) {
    return (int) cells[find(key) + 2];
  }

  long[] keys() {
    long[] keys = new long[size];
    for (int cell = 0, count = 0; cell < cells.length; cell += CELL) {
      if (cells[cell] != ExtensionKeys.NONE) {
        keys[count++] = cells[cell];
      }
    }
    return keys;
  }

  private int find(long key) {
    int slot = (int) ((key * GOLDEN_RATIO) >>> 40) & mask;
    while (cells[CELL * slot] != key && cells[CELL * slot] != ExtensionKeys.NONE) {
      slot = (slot + 1) & mask;
    }
    return CELL * slot;
  }

  private void grow() {
    long[] old = cells;
    cells = new long[2 * old.length];
    mask = 2 * mask + 1;
    for (int cell = 0; cell < old.length; cell += CELL) {
      if (old[cell] != ExtensionKeys.NONE) {
        System.arraycopy(old, cell, cells, find(old[cell]), CELL);
      }
    }
  }
}

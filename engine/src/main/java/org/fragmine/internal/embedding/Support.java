package org.fragmine.internal.embedding;

/** Counts the distinct rows of a run of embeddings, which come sorted by row. */
public final class Support {
  private final int focusCount;
  private int lastRow = -1;
  private int focus;
  private int rows;

  Support(int focusCount) {
    this.focusCount = focusCount;
  }

  void add(int row) {
    if (row != lastRow) {
      lastRow = row;
      rows++;
      focus += row < focusCount ? 1 : 0;
    }
  }

  public int focus() {
    return focus;
  }

  public int complement() {
    return rows - focus;
  }

  /** Returns the number of rows, complement included. */
  public int rows() {
    return rows;
  }
}

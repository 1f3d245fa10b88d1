package org.fragmine.internal.papers;

import org.fragmine.internal.code.LabelOrder;

/** Thrown when a database has more distinct labels than the papers' code words have room for. */
public final class TooManyLabelsException extends RuntimeException {
  private static final long serialVersionUID = 1;

  TooManyLabelsException() {
    super("moss and gspan take fewer than " + LabelOrder.MAX_LABELS + " distinct labels");
  }
}

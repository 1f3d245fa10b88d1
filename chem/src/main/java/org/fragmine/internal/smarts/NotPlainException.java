package org.fragmine.internal.smarts;

/** A text that is no labelled graph: a SMARTS with further logic, or no SMARTS at all. */
public final class NotPlainException extends Exception {
  private static final long serialVersionUID = 1;

  /** Takes what stands in the way, as in "a list of atoms". */
  NotPlainException(String feature) {
    super(feature, null, false, false);
  }
}

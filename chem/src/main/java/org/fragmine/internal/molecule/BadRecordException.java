package org.fragmine.internal.molecule;

/** Says why a record is no molecule. It costs that record alone, and so has no stack trace. */
public final class BadRecordException extends Exception {
  private static final long serialVersionUID = 1;

  private final String reason;

  public BadRecordException(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }

  /** Returns one line for a chemist to read. */
  public String reason() {
    return reason;
  }
}

package org.fragmine;

import org.fragmine.internal.mine.Rejection;

/** A record of the input that counts nowhere, and why. */
public final class RejectedRecord {
  private final Rejection rejection;

  RejectedRecord(Rejection rejection) {
    this.rejection = rejection;
  }

  /** Returns the record's position among all records of the input, from 0. */
  public int index() {
    return rejection.index();
  }

  /** Returns the line of the file at which the record stands, from 1. */
  public long line() {
    return rejection.line();
  }

  /** Returns the molecule's id. */
  public String id() {
    return rejection.id();
  }

  /** Returns what is wrong with the record. */
  public String reason() {
    return rejection.reason();
  }

  /** Returns the structure as it was given. */
  public String text() {
    return rejection.text();
  }

  @Override
  public String toString() {
    return rejection.toString();
  }
}

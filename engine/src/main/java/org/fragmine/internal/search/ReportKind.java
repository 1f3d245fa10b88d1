package org.fragmine.internal.search;

/** Which fragments of the candidate set a search reports. */
public enum ReportKind {
  /** Every candidate. */
  ALL,
  /** Candidates that no larger candidate contains while occurring in the same rows. */
  CLOSED,
  /** Candidates that no larger candidate contains. */
  MAXIMAL
}

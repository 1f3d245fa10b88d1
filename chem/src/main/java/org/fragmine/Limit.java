package org.fragmine;

/** A limit that can end a search before it is complete. */
public enum Limit {
  /** The time limit passed. */
  TIME,
  /** There are more fragments than the most that were asked for. */
  FRAGMENTS,
  /** Memory ran low. */
  MEMORY
}

package org.fragmine.internal.papers;

/** Sees to it that a fragment is reported once, however many paths of the search lead to it. */
interface DuplicateFilter {
  /** Tells whether to visit a node, and counts it as pruned if not. Call it once for each. */
  boolean admits(Draft draft, Tally tally);

  /** Tells whether an admitted node is the one to report its fragment. */
  boolean represents(Draft draft);
}

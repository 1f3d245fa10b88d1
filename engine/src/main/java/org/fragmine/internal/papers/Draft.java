package org.fragmine.internal.papers;

import org.fragmine.internal.code.CodeWord;
import org.fragmine.internal.code.Restriction;
import org.fragmine.internal.rings.RingOrder;

/**
 * A fragment's code word as it stands in the search tree.
 *
 * <p>Its fixed part is what growth edge by edge would have built, and all descendants start with
 * it. The volatile part holds the edges that came early, with a whole ring or as perfect
 * extensions; later edges may still be spliced in among them.
 *
 * @param fixed the number of edges in the fixed part
 */
record Draft(CodeWord word, int fixed, RingOrder rings) {
  boolean hasVolatilePart() {
    return fixed < word.length();
  }

  Restriction restriction() {
    return word.form().restriction(word, fixed);
  }

  /** Tells whether, for the same root, all descendants have larger words than the other's. */
  boolean follows(Draft other) {
    return word.compareUpTo(other.word, Math.min(fixed, other.fixed)) > 0;
  }
}

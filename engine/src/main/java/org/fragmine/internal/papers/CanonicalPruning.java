package org.fragmine.internal.papers;

import org.fragmine.internal.graph.RingRange;
import org.fragmine.internal.search.Control;
import org.jspecify.annotations.Nullable;

/**
 * Canonical form pruning. Every prefix of a canonical word is canonical, so the path that spells a
 * fragment's canonical word is never cut, and every other path is.
 *
 * <p>A volatile part may yet be reordered. A node is therefore pruned for its fixed part alone, and
 * if the rest is not canonical it is extended but not reported.
 */
record CanonicalPruning(@Nullable RingRange rings, Control control) implements DuplicateFilter {
  @Override
  public boolean admits(Draft draft, Tally tally) {
    if (!draft.word().isCanonicalUpTo(draft.fixed())) {
      tally.add(Tally.Kind.PRUNED_CANONICAL, 1);
      return false;
    }
    if (violatesRingOrder(draft, draft.fixed())) {
      tally.add(Tally.Kind.PRUNED_RING_ORDER, 1);
      return false;
    }
    return true;
  }

  @Override
  public boolean represents(Draft draft) {
    return !draft.hasVolatilePart()
        || (draft.word().isCanonical() && !violatesRingOrder(draft, draft.word().length()));
  }

  private boolean violatesRingOrder(Draft draft, int fixed) {
    return rings != null && draft.rings().isViolated(draft.word().graph(), fixed, rings, control);
  }
}

package org.fragmine.internal.stats;

import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Control;
import org.fragmine.internal.search.Database;
import org.fragmine.internal.search.Found;
import org.fragmine.internal.search.FragmentSink;
import org.fragmine.internal.search.Miner;

/**
 * Mines for a sink that finds its own support threshold as it goes.
 *
 * <p>A search that starts at support 1 may lose itself among rare fragments before the threshold
 * has risen. So each round has a floor, and the floor falls until the sink's threshold meets it.
 * Whether a fragment is closed does not depend on the floor, so each round only adds the fragments
 * that the one before left out. The floors change the time taken, never the result.
 */
final class Descent {
  private static final int DIVISOR = 4;

  private Descent() {}

  /** Gives the sink each fragment once, but for some that lie below its threshold. */
  static void mine(
      Miner miner,
      Database database,
      Constraints constraints,
      int firstFloor,
      FragmentSink sink,
      Control control) {
    int seenFrom = Integer.MAX_VALUE;
    int floor = firstFloor;
    while (!control.stopped()) {
      floor = Math.max(floor, Math.max(constraints.minSupport(), sink.minSupport()));
      if (floor >= seenFrom) {
        return;
      }
      Constraints round = constraints.withSupport(floor, constraints.maxComplementSupport());
      miner.mine(database, round, new Unseen(sink, seenFrom), control);
      seenFrom = floor;
      floor /= DIVISOR;
    }
  }

  private record Unseen(FragmentSink sink, int seenFrom) implements FragmentSink {
    @Override
    public void accept(Found fragment) {
      if (fragment.support() < seenFrom && fragment.support() >= sink.minSupport()) {
        sink.accept(fragment);
      }
    }

    @Override
    public int minSupport() {
      return sink.minSupport();
    }

    @Override
    public boolean wantsAnyInRowsOf(Found fragment) {
      return sink.wantsAnyInRowsOf(fragment);
    }
  }
}

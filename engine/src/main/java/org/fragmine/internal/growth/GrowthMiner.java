package org.fragmine.internal.growth;

import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Control;
import org.fragmine.internal.search.Database;
import org.fragmine.internal.search.FragmentSink;
import org.fragmine.internal.search.Miner;
import org.fragmine.internal.search.ReportKind;

/**
 * The default search: pattern growth on embedding lists with canonical form pruning (Borgelt, "On
 * canonical forms for frequent graph mining", 2005), in which each node chooses its own children.
 *
 * <p>A node may follow any set of extensions of which every wanted fragment below it has one, in
 * any order ({@link Branching}); {@link DuplicateTest} still finds each fragment once. Both pruning
 * for closed fragments ({@link PerfectExtensions}) and ring mode ({@link OpenRings}) are ways to
 * make that set small.
 *
 * <p>Time is linear in the embeddings of the nodes visited, which may be exponential in the size of
 * the molecules. Memory holds the embeddings of those nodes on each thread's path that have
 * children left.
 */
public final class GrowthMiner implements Miner {
  private final boolean shortcuts;

  public GrowthMiner() {
    this(true);
  }

  /** Lets tests do without {@link ClosedShortcut} and {@link Copies}, which take small inputs. */
  GrowthMiner(boolean shortcuts) {
    this.shortcuts = shortcuts;
  }

  @Override
  public void mine(Database database, Constraints constraints, FragmentSink sink, Control control) {
    int minSupport = Math.max(constraints.minSupport(), sink.minSupport());
    Constraints raised = constraints.withSupport(minSupport, constraints.maxComplementSupport());
    try {
      Forest forest = Forest.of(database, raised, control);
      forest = shortcuts ? forest : forest.blindToCopies();
      if (raised.report() != ReportKind.ALL) {
        new Search(forest, raised, allFit(forest, raised, control), sink, control).run();
      } else if (!shortcuts || !minesByClosed(forest, database.size(), raised, sink, control)) {
        new Search(forest, raised, false, sink, control).run();
      }
    } catch (CapacityException | OutOfMemoryError full) {
      control.stop(Control.Stop.MEMORY_LIMIT);
    }
  }

  private static boolean minesByClosed(
      Forest forest, int rowCount, Constraints constraints, FragmentSink sink, Control control) {
    ClosedShortcut closed = new ClosedShortcut(constraints, control);
    if (!closed.prepare(forest, rowCount)) {
      return false;
    }
    closed.mine(sink);
    return true;
  }

  /**
   * Tells whether the size limits cut off no frequent fragment. If they do, a fragment at the limit
   * is closed although it lacks a perfect extension, and pruning by those would lose it. A trial
   * search for the maximal fragments settles this; it ends at the first node that is too large.
   */
  private static boolean allFit(Forest forest, Constraints limits, Control control) {
    if (!limits.limitsSize()) {
      return true;
    }
    Constraints unlimited =
        Constraints.of(ReportKind.MAXIMAL, limits.minSupport()).withRings(limits.rings());
    return new Search(forest, unlimited, true, fragment -> {}, control)
        .finishes(node -> !limits.fits(node.vertexCount, node.edgeCount));
  }
}

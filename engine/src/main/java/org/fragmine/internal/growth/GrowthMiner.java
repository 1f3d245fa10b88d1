package org.fragmine.internal.growth;

import java.util.List;
import org.fragmine.internal.graph.Graph;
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

  @Override
  public void mine(Database database, Constraints constraints, FragmentSink sink, Control control) {
    try {
      int minSupport = Math.max(constraints.minSupport(), sink.minSupport());
      boolean ringMode = constraints.rings() != null;
      BondTypes types = new BondTypes(database, minSupport, ringMode);
      PackedGraphs graphs = new PackedGraphs(database, types, control);
      Graph core = constraints.core();
      List<Seed> seeds =
          core == null
              ? Seed.atoms(database, minSupport)
              : Seed.cores(database, core, ringMode, control);
      if (!control.stopped()) {
        boolean mayPrune =
            constraints.report() != ReportKind.ALL
                && allFit(graphs, seeds, constraints, minSupport, control);
        new Search(graphs, seeds, constraints, mayPrune, sink, control).run();
      }
    } catch (CapacityException | OutOfMemoryError full) {
      control.stop(Control.Stop.MEMORY_LIMIT);
    }
  }

  /**
   * Tells whether the size limits cut off no frequent fragment. If they do, a fragment at the limit
   * is closed although it lacks a perfect extension, and pruning by those would lose it. A trial
   * search for the maximal fragments settles this; it ends at the first node that is too large.
   */
  private static boolean allFit(
      PackedGraphs graphs, List<Seed> seeds, Constraints limits, int minSupport, Control control) {
    if (limits.fits(Constraints.UNLIMITED, Constraints.UNLIMITED)) {
      return true;
    }
    Constraints unlimited =
        Constraints.of(ReportKind.MAXIMAL, minSupport).withRings(limits.rings());
    Search trial = new Search(graphs, seeds, unlimited, true, fragment -> {}, control);
    return trial.staysWithin(limits);
  }
}

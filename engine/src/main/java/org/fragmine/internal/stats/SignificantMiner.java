package org.fragmine.internal.stats;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Control;
import org.fragmine.internal.search.Database;
import org.fragmine.internal.search.Found;
import org.fragmine.internal.search.FragmentSink;
import org.fragmine.internal.search.Miner;
import org.fragmine.internal.search.ReportKind;

/**
 * The fragments that are significant, with the family-wise error controlled.
 *
 * <p>The family must be chosen without a look at the labels, or the choice is itself a test that
 * nothing corrects for. So all rows are mined as one class: the family is the closed fragments that
 * meet the limits on size, core and rings and have the minimum support <em>in all rows</em>. The
 * thresholds on focus and complement only hide rows of the result. Fragments that are not closed
 * add nothing to the family, since each shares its rows, and so its test, with a closed one.
 *
 * <p>The threshold rises during the search: a fragment in too few rows to attain the correction's
 * threshold cannot move it, and nor can any that contains it. The cost is that of a closed search
 * of all rows at the final threshold. A search that is stopped reports nothing, since a correction
 * for part of the family would be too mild.
 */
public final class SignificantMiner implements Miner {
  private final Miner miner;
  private final Correction correction;

  /** Serves one search, for all or for closed fragments, of the correction's database. */
  public SignificantMiner(Miner miner, Correction correction) {
    this.miner = miner;
    this.correction = correction;
  }

  @Override
  public void mine(Database database, Constraints constraints, FragmentSink sink, Control control) {
    if (constraints.report() == ReportKind.MAXIMAL) {
      throw new IllegalArgumentException("which fragments are maximal depends on the threshold");
    }
    Fisher fisher = new Fisher(database.focusCount(), database.complementCount());
    Family family = new Family(fisher, database.focusCount(), constraints);
    Constraints unlabelled =
        constraints
            .withReport(ReportKind.CLOSED)
            .withSupport(constraints.minSupport(), Constraints.UNLIMITED);
    int floor = fisher.minSupport(correction.logGuess());
    Descent.mine(miner, Database.of(database.graphs()), unlabelled, floor, family, control);
    if (constraints.report() == ReportKind.CLOSED) {
      for (Scored fragment : family.hopefuls) {
        if (!control.stopped() && correction.significant(fragment.score())) {
          sink.accept(fragment);
        }
      }
    } else if (!control.stopped()) {
      int minSupport = Math.max(constraints.minSupport(), family.minSupport());
      miner.mine(
          database,
          constraints.withSupport(minSupport, constraints.maxComplementSupport()),
          fragment -> {
            if (correction.significant(
                fisher.logP(fragment.support(), fragment.complementSupport()))) {
              sink.accept(fragment);
            }
          },
          control);
    }
  }

  /** Feeds the correction, and keeps the fragments that may yet be significant. */
  private final class Family implements FragmentSink {
    private final Fisher fisher;
    private final int focusCount;
    private final Constraints constraints;

    /** The weakest at the head. */
    private final PriorityQueue<Scored> hopefuls =
        new PriorityQueue<>(Comparator.comparingDouble(Scored::score).reversed());

    private volatile int minSupport = 1;

    /** The lowest p-value that a fragment of the minimum support can attain. */
    private volatile double logAttainable;

    Family(Fisher fisher, int focusCount, Constraints constraints) {
      this.fisher = fisher;
      this.focusCount = focusCount;
      this.constraints = constraints;
      raise();
    }

    @Override
    public void accept(Found fragment) {
      int[] rows = fragment.rows();
      correction.add(rows);
      if (isHopeless(logAttainable)) {
        raise();
      }
      int support = inFocus(rows);
      if (support >= Math.max(minSupport, constraints.minSupport())
          && rows.length - support <= constraints.maxComplementSupport()) {
        double logP = fisher.logP(support, rows.length - support);
        if (!isHopeless(logP)) {
          keep(new Scored(fragment.graph(), rows, support, logP));
        }
      }
    }

    @Override
    public int minSupport() {
      return minSupport;
    }

    @Override
    public boolean wantsAnyInRowsOf(Found fragment) {
      int needed = minSupport;
      return correction.mayBeMovedBy(fragment, needed) || inFocus(fragment.rows()) >= needed;
    }

    private int inFocus(int[] rows) {
      int place = Arrays.binarySearch(rows, focusCount);
      return place < 0 ? -place - 1 : place;
    }

    private boolean isHopeless(double logP) {
      return logP > correction.logThreshold() + Fisher.SLACK;
    }

    private synchronized void raise() {
      int support = fisher.minSupport(correction.logThreshold());
      // If the whole focus is too few, then no number of rows will do.
      minSupport = support > focusCount ? Integer.MAX_VALUE : support;
      logAttainable = fisher.logAttainable(Math.min(support, focusCount));
    }

    private synchronized void keep(Scored fragment) {
      hopefuls.add(fragment);
      while (!hopefuls.isEmpty() && isHopeless(hopefuls.element().score())) {
        hopefuls.remove();
      }
    }
  }
}

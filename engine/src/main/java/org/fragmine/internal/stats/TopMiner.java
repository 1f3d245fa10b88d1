package org.fragmine.internal.stats;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Control;
import org.fragmine.internal.search.Database;
import org.fragmine.internal.search.Found;
import org.fragmine.internal.search.FragmentSink;
import org.fragmine.internal.search.Miner;
import org.fragmine.internal.search.ReportKind;
import org.jspecify.annotations.Nullable;

/**
 * The K best fragments, by branch and bound: those of lowest p-value where there is a complement,
 * then of highest support, then of most edges. All that tie with the last are reported too, so that
 * the caller can break the tie by the fragments' text.
 *
 * <p>The bound: growing a fragment never raises its support, and with a given support no p-value is
 * lower than that of a fragment absent from the complement. So once K fragments are in hand, a
 * support too low to equal the last of them rules out the whole branch. The cost is a small
 * multiple of one search at that support.
 */
public final class TopMiner implements Miner {
  private static final int FIRST_FLOOR_DIVISOR = 16;

  private final Miner miner;
  private final int count;

  /** Ranks what another search finds. It must be asked for all or for closed fragments. */
  public TopMiner(Miner miner, int count) {
    this.miner = miner;
    this.count = count;
  }

  @Override
  public void mine(Database database, Constraints constraints, FragmentSink sink, Control control) {
    if (constraints.report() == ReportKind.MAXIMAL) {
      throw new IllegalArgumentException("which fragments are maximal depends on the threshold");
    }
    Leaders leaders = new Leaders(database, count);
    int floor = database.focusCount() / FIRST_FLOOR_DIVISOR;
    Descent.mine(miner, database, constraints, floor, leaders, control);
    leaders.byRank.values().forEach(tied -> tied.forEach(sink::accept));
  }

  private record Rank(double logP, int support, int edges) implements Comparable<Rank> {
    @Override
    public int compareTo(Rank other) {
      if (logP != other.logP) {
        return Double.compare(logP, other.logP);
      }
      return support != other.support ? other.support - support : other.edges - edges;
    }
  }

  /** The best fragments so far. Without a complement every p-value is 1, and support decides. */
  private static final class Leaders implements FragmentSink {
    private final TreeMap<Rank, List<Scored>> byRank = new TreeMap<>();
    private final Fisher fisher;
    private final boolean bySupport;
    private final int count;
    private int size;

    /** The rank of the K-th fragment, once there is one. */
    private volatile @Nullable Rank last;

    private volatile int minSupport = 1;

    Leaders(Database database, int count) {
      this.fisher = new Fisher(database.focusCount(), database.complementCount());
      this.bySupport = database.complementCount() == 0;
      this.count = count;
    }

    @Override
    public void accept(Found fragment) {
      double logP = fisher.logP(fragment.support(), fragment.complementSupport());
      Rank bar = last;
      if (bar == null || logP <= bar.logP) {
        Graph graph = fragment.graph();
        Rank rank = new Rank(logP, fragment.support(), graph.edgeCount());
        add(rank, new Scored(graph, fragment.rows(), fragment.support(), logP));
      }
    }

    @Override
    public int minSupport() {
      return minSupport;
    }

    private synchronized void add(Rank rank, Scored fragment) {
      byRank.computeIfAbsent(rank, unused -> new ArrayList<>()).add(fragment);
      size++;
      if (size - byRank.lastEntry().getValue().size() >= count) {
        size -= byRank.pollLastEntry().getValue().size();
      }
      Rank bar = byRank.lastKey();
      if (size >= count && !bar.equals(last)) {
        last = bar;
        minSupport = bySupport ? bar.support : fisher.minSupport(bar.logP);
      }
    }
  }
}

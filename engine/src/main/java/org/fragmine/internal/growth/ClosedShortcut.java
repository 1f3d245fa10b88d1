package org.fragmine.internal.growth;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Control;
import org.fragmine.internal.search.Database;
import org.fragmine.internal.search.Found;
import org.fragmine.internal.search.FragmentSink;
import org.fragmine.internal.search.ReportKind;

/**
 * Finds all frequent fragments by way of the closed ones, where those are few.
 *
 * <p>A fragment is frequent exactly if a closed fragment contains it, and it has the rows of the
 * most frequent one that does. So the closed fragments can stand in for the molecules. At a low
 * support, where hundreds of fragments share each set of rows, a fragment then has a few embeddings
 * instead of a few in each of its rows.
 */
final class ClosedShortcut {
  /** Above this support, few fragments share their rows. */
  private static final int HIGHEST_SUPPORT = 100;

  /** With more closed fragments than this for each row, the molecules are the smaller database. */
  private static final int CLOSED_PER_ROW = 32;

  /** About a second's work, which is lost if the closed search has not ended by then. */
  private static final long EMBEDDING_BUDGET = 16_000_000;

  /** A node costs as much as so many embeddings, however few it has. */
  private static final int EMBEDDINGS_PER_NODE = 100;

  /** Longer lists may fill the heap, which would end the whole search with nothing to show. */
  private static final int LONGEST_LIST = 200_000;

  private final Constraints constraints;
  private final Control control;
  private final List<Closed> closed = Collections.synchronizedList(new ArrayList<>());

  ClosedShortcut(Constraints constraints, Control control) {
    this.constraints = constraints;
    this.control = control;
  }

  /** Collects the closed fragments if that looks worthwhile, and tells whether it has them all. */
  boolean prepare(Forest forest, int rowCount) {
    if (constraints.minSupport() > HIGHEST_SUPPORT || constraints.limitsSize()) {
      return false;
    }
    Constraints closedOnes =
        constraints
            .withReport(ReportKind.CLOSED)
            .withSupport(constraints.minSupport(), Constraints.UNLIMITED);
    AtomicLong embeddings = new AtomicLong();
    return new Search(forest, closedOnes, true, found -> closed.add(new Closed(found)), control)
        .finishes(
            node ->
                node.via.occurrenceCount() > LONGEST_LIST
                    || embeddings.addAndGet(node.via.occurrenceCount() + EMBEDDINGS_PER_NODE)
                        > EMBEDDING_BUDGET
                    || closed.size() > (long) CLOSED_PER_ROW * rowCount);
  }

  void mine(FragmentSink sink) {
    closed.sort((one, other) -> Integer.compare(other.rows.length, one.rows.length));
    List<Closed> byRow = List.copyOf(closed);
    List<Graph> graphs = new ArrayList<>();
    for (Closed fragment : byRow) {
      graphs.add(fragment.graph);
    }
    Constraints inAny = constraints.withSupport(1, Constraints.UNLIMITED);
    Forest forest = Forest.of(Database.of(graphs), inAny, control);
    FragmentSink parts = found -> report(found, byRow.get(found.rows()[0]), sink);
    new Search(forest, inAny, false, parts, control).run();
  }

  private void report(Found found, Closed closure, FragmentSink sink) {
    if (closure.complementSupport() <= constraints.maxComplementSupport()) {
      sink.accept(new Part(found, closure));
    }
  }

  private static final class Closed {
    final Graph graph;
    final int support;
    final int[] rows;

    Closed(Found found) {
      graph = found.graph();
      support = found.support();
      rows = found.rows();
    }

    int complementSupport() {
      return rows.length - support;
    }
  }

  /** A fragment with the rows of its closure. */
  private record Part(Found found, Closed closure) implements Found {
    @Override
    public Graph graph() {
      return found.graph();
    }

    @Override
    public int support() {
      return closure.support;
    }

    @Override
    public int complementSupport() {
      return closure.complementSupport();
    }

    @Override
    public int[] rows() {
      return closure.rows.clone();
    }
  }
}

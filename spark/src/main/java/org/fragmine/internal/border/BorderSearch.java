package org.fragmine.internal.border;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Control;
import org.fragmine.internal.search.Counters;
import org.fragmine.internal.search.Database;
import org.fragmine.internal.search.Found;
import org.fragmine.internal.search.FragmentSink;
import org.fragmine.internal.search.ReportKind;

/**
 * Mines molecules that no one process holds, after Toivonen, "Sampling large databases for
 * association rules" (VLDB 1996).
 *
 * <p>A sample proposes fragments. One pass counts each of them everywhere, and with it every
 * extension that any molecule offers, which is their border. The search then grows from the empty
 * fragment by those counts alone. Where it comes to a fragment that has not been counted, another
 * pass follows. So the sample decides the number of passes, and nothing else.
 */
public final class BorderSearch {
  /** The counter of passes over all molecules. */
  public static final String PASSES = "passes";

  /** Bounds a task's memory. The rest of a larger frontier waits for the next pass. */
  private static final int MAX_FRONTIER = 20_000;

  private static final double SHARE_OF_HEAP = 0.4;

  private final Parts parts;
  private final Constraints constraints;
  private final Control control;
  private final Growth growth;
  private final Map<Graph, Surveyed> surveyed = new HashMap<>();

  /** The fragments that the search has come to, with the fewest core pieces asked of each. */
  private final Map<Graph, Integer> reached = new HashMap<>();

  private List<Node> frontier = List.of(Node.ROOT);
  private boolean prunes;
  private long footprint;

  public BorderSearch(Parts parts, Constraints constraints, Control control) {
    this.parts = parts;
    this.constraints = constraints;
    this.control = control;
    growth = new Growth(constraints);
    prunes = constraints.report() != ReportKind.ALL;
  }

  /**
   * Gives the sink each fragment that the constraints ask for, once and without its rows. After a
   * stop, the fragments given are true, but not all.
   *
   * @param sample any molecules; a random choice makes for the fewest passes
   * @param focus the number of focus rows in all parts
   */
  public void mine(Database sample, int focus, FragmentSink sink) {
    Forecast forecast = new Forecast(sample, focus, constraints, control);
    try {
      while (!frontier.isEmpty() && !control.stopped()) {
        if (footprint > SHARE_OF_HEAP * Runtime.getRuntime().maxMemory()) {
          control.stop(Control.Stop.MEMORY_LIMIT);
          return;
        }
        List<Node> next = frontier.subList(0, Math.min(frontier.size(), MAX_FRONTIER));
        pass(forecast.from(next, surveyed.keySet(), prunes), sink);
        advance();
      }
    } catch (OutOfMemoryError e) {
      control.stop(Control.Stop.MEMORY_LIMIT);
    }
  }

  private void pass(List<Node> nodes, FragmentSink sink) {
    List<Graph> fragments = nodes.stream().map(Node::spelling).toList();
    List<Survey> surveys = parts.survey(fragments, constraints.minSupport());
    control.counters().add(PASSES, 1);
    control.counters().add(Counters.FRAGMENTS, nodes.size());
    for (int index = 0; index < nodes.size() && !control.stopped(); index++) {
      Node node = nodes.get(index);
      Surveyed fragment = new Surveyed(node.spelling(), surveys.get(index));
      surveyed.put(node.form(), fragment);
      footprint += fragment.footprint();
      if (growth.isReported(node, fragment.survey)) {
        sink.accept(fragment);
      }
    }
  }

  /** Grows as far as the surveys go, and makes the fragments beyond them the frontier. */
  private void advance() {
    Deque<Node> waiting = new ArrayDeque<>(frontier);
    frontier = new ArrayList<>();
    while (!waiting.isEmpty() && !control.stopped()) {
      Node next = waiting.remove();
      Surveyed known = surveyed.get(next.form());
      if (known == null) {
        frontier.add(next);
        continue;
      }
      // A survey's extensions refer to the numbering under which it was made.
      Node node = new Node(known.graph, next.form(), next.corePieces());
      if (prunes && growth.isCutOff(node, known.survey)) {
        // At a size limit a fragment may be closed without its perfect extension. Start again.
        prunes = false;
        reached.clear();
        frontier.clear();
        waiting = new ArrayDeque<>(List.of(Node.ROOT));
        continue;
      }
      control.counters().add(Counters.NODES, 1);
      for (Node child : growth.children(node, known.survey, prunes)) {
        if (child.corePieces() < reached.getOrDefault(child.form(), Integer.MAX_VALUE)) {
          reached.put(child.form(), child.corePieces());
          waiting.add(child);
        }
      }
    }
  }

  private record Surveyed(Graph graph, Survey survey) implements Found {
    @Override
    public int support() {
      return survey.focus();
    }

    @Override
    public int complementSupport() {
      return survey.complement();
    }

    @Override
    public int[] rows() {
      throw new UnsupportedOperationException("the parts keep their rows");
    }

    /** Returns about how many bytes the search holds for this fragment and its children. */
    long footprint() {
      return (300L + 24L * graph.edgeCount()) * (2 + survey.branches().size() / 2);
    }
  }
}

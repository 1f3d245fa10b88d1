package org.fragmine.internal.border;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Control;
import org.fragmine.internal.search.Database;

/**
 * Guesses from a sample which fragments the search will come to, so that one pass surveys many
 * levels. A wrong guess costs time, and never a row.
 */
final class Forecast {
  /** The most fragments that are guessed for one pass. */
  private static final int BUDGET = 20_000;

  /** The sample's threshold is lowered by this many standard deviations, but not below a share. */
  private static final double DEVIATIONS = 3;

  private static final double LEAST_SHARE = 0.7;

  private final Growth growth;
  private final Control control;
  private final Parts sample;
  private final int minSupport;

  /**
   * An extension that is perfect in a sample often has an exception elsewhere, which costs a pass.
   * So guesses are not pruned until they have once been too many.
   */
  private boolean crowded;

  Forecast(Database molecules, int focus, Constraints constraints, Control control) {
    this.control = control;
    growth = new Growth(constraints);
    sample = LocalParts.of(molecules, constraints.rings(), control);
    double rate = (double) molecules.focusCount() / Math.max(1, focus);
    double expected = rate * constraints.minSupport();
    double lowered = expected - DEVIATIONS * Math.sqrt(expected * (1 - rate));
    // What one molecule alone has is all of its subgraphs, and says nothing about the others.
    minSupport = Math.max(2, (int) Math.ceil(Math.max(lowered, LEAST_SHARE * expected)));
  }

  /** Returns the given fragments, and then those that are likely to follow and not yet surveyed. */
  List<Node> from(List<Node> frontier, Set<Graph> surveyed, boolean prunes) {
    List<Node> nodes = grow(frontier, surveyed, prunes && crowded);
    if (prunes && !crowded && nodes.size() >= frontier.size() + BUDGET) {
      crowded = true;
      return grow(frontier, surveyed, true);
    }
    return nodes;
  }

  private List<Node> grow(List<Node> frontier, Set<Graph> surveyed, boolean prunes) {
    Map<Graph, Node> nodes = new LinkedHashMap<>();
    frontier.forEach(node -> nodes.putIfAbsent(node.form(), node));
    int limit = frontier.size() + BUDGET;
    List<Node> level = new ArrayList<>(nodes.values());
    while (!level.isEmpty() && nodes.size() < limit && !control.stopped()) {
      // A child is spelled after its largest parent, which leaves the fewest steps of its own.
      level.sort(Comparator.comparingInt(node -> -node.form().edgeCount()));
      List<Survey> surveys = sample.survey(level.stream().map(Node::spelling).toList(), minSupport);
      List<Node> next = new ArrayList<>();
      for (int index = 0; index < level.size() && nodes.size() < limit; index++) {
        for (Node child : growth.children(level.get(index), surveys.get(index), prunes)) {
          if (!surveyed.contains(child.form()) && nodes.putIfAbsent(child.form(), child) == null) {
            next.add(child);
          }
        }
      }
      level = next;
    }
    return List.copyOf(nodes.values());
  }
}

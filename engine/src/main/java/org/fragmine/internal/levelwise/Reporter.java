package org.fragmine.internal.levelwise;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.Rings;
import org.fragmine.internal.graph.Subgraphs;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Control;
import org.fragmine.internal.search.FragmentSink;
import org.fragmine.internal.search.ReportKind;

/**
 * Picks the fragments to report from the frequent ones, level by level.
 *
 * <p>If a candidate contains another, a line of frequent fragments leads from one to the other, one
 * on each level; and if the two have the same rows, so has every fragment between. So a candidate
 * absorbs just what it reaches through parents, or for closed fragments through parents of equal
 * support. In ring mode such a line may pass many open rings, so a candidate waits until no line
 * leads from it to the newest level.
 */
final class Reporter {
  private final Constraints constraints;
  private final FragmentSink sink;
  private final Control control;
  private List<Frequent> waiting = new ArrayList<>();
  private int levelNumber;

  Reporter(Constraints constraints, FragmentSink sink, Control control) {
    this.constraints = constraints;
    this.sink = sink;
    this.control = control;
  }

  /** Takes all frequent fragments of the next level. An empty level settles what still waits. */
  void accept(Collection<Frequent> level) {
    levelNumber++;
    for (Frequent fragment : level) {
      fragment.parents = fragment.parents.stream().filter(p -> absorbs(fragment, p)).toList();
      if (isCandidate(fragment)) {
        waiting.add(fragment);
        absorbParents(fragment);
      }
    }
    if (constraints.report() != ReportKind.ALL) {
      level.forEach(this::keepOpen);
    }
    reportSettled();
  }

  private boolean absorbs(Frequent child, Frequent parent) {
    return switch (constraints.report()) {
      case ALL -> false;
      case CLOSED ->
          child.support() == parent.support()
              && child.complementSupport() == parent.complementSupport();
      case MAXIMAL -> true;
    };
  }

  private boolean isCandidate(Frequent fragment) {
    Graph graph = fragment.graph();
    return fragment.complementSupport() <= constraints.maxComplementSupport()
        && graph.vertexCount() >= constraints.minVertices()
        && (constraints.rings() == null || Rings.complete(graph, constraints.rings()))
        && (constraints.core() == null || Subgraphs.containsUnmarked(graph, constraints.core()));
  }

  private static void absorbParents(Frequent fragment) {
    for (Frequent parent : fragment.parents) {
      parent.absorbed = true;
      absorbParents(parent);
    }
    fragment.parents = List.of();
  }

  private void keepOpen(Frequent fragment) {
    if (fragment.openAtLevel < levelNumber) {
      fragment.openAtLevel = levelNumber;
      fragment.parents.forEach(this::keepOpen);
    }
  }

  private void reportSettled() {
    List<Frequent> unsettled = new ArrayList<>();
    for (Frequent fragment : waiting) {
      // Below the sink's threshold the search has left out fragments that might absorb this one.
      if (fragment.absorbed || fragment.support() < sink.minSupport() || control.stopped()) {
        continue;
      }
      if (fragment.openAtLevel == levelNumber) {
        unsettled.add(fragment);
      } else {
        sink.accept(fragment);
      }
    }
    waiting = unsettled;
  }
}

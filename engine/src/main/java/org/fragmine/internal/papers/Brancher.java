package org.fragmine.internal.papers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fragmine.internal.code.Restriction;
import org.fragmine.internal.embedding.EdgeExtensions;
import org.fragmine.internal.embedding.Embeddings;
import org.fragmine.internal.embedding.Extension;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.RingRange;
import org.fragmine.internal.papers.Tally.Kind;
import org.fragmine.internal.papers.Variant.PerfectPruning;
import org.fragmine.internal.papers.Variant.RingStrategy;
import org.fragmine.internal.rings.RingExtensions;
import org.fragmine.internal.rings.RingOrder;
import org.fragmine.internal.rings.UnclosableRings;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Control;
import org.fragmine.internal.search.Database;

/**
 * Makes the children of a search node: it extends the fragment, places each extension in the code
 * word, and applies the pruning rules that look at siblings.
 */
final class Brancher {
  private final Variant variant;
  private final Constraints constraints;
  private final Control control;
  private final PerfectExtensions perfect;
  private final boolean restricted;

  Brancher(Variant variant, Database database, Constraints constraints, Control control) {
    this.variant = variant;
    this.constraints = constraints;
    this.control = control;
    this.perfect = new PerfectExtensions(database);
    this.restricted = variant.restrictsExtensions(constraints);
  }

  /** A node's children by ascending code word, and the extensions by one edge behind them. */
  record Branches(List<Child> children, List<Extension> edges) {}

  Branches branch(Draft draft, Embeddings fragment, Tally tally) {
    Restriction restriction = restricted ? draft.restriction() : Restriction.NONE;
    if (variant.perfectPruning() == PerfectPruning.FULL) {
      List<Extension> common = EdgeExtensions.inEveryRow(fragment, constraints, control);
      tally.made(common);
      List<Extension> edges = common.stream().filter(perfect::isPerfect).toList();
      if (!edges.isEmpty()) {
        tally.add(Kind.PRUNED_PERFECT, 1);
        return new Branches(onlyChild(draft, edges, restriction), edges);
      }
    }
    List<Extension> edges =
        frequent(EdgeExtensions.of(fragment, restriction, constraints, control), tally);
    List<Child> children = new ArrayList<>();
    for (Extension edge : edges) {
      for (Extension extension : applyRingStrategy(edge, tally)) {
        children.addAll(place(draft, extension, tally));
      }
    }
    children.sort(Comparator.comparing(child -> child.draft().word()));
    prune(children, tally);
    return new Branches(children, edges);
  }

  /**
   * Full pruning. A perfect edge joins the volatile part, so the extensions that it displaces are
   * still open to the child. If one belongs in the fixed part, no descendant can have it.
   */
  private List<Child> onlyChild(
      Draft draft, List<Extension> perfectEdges, Restriction restriction) {
    if (!perfectEdges.stream().allMatch(edge -> isAllowed(edge, restriction))) {
      return List.of();
    }
    return restricted
        ? Splicer.spliceAsVolatile(draft, perfectEdges.get(0))
        : List.of(Child.appending(draft.word().form(), perfectEdges.get(0)));
  }

  private static boolean isAllowed(Extension extension, Restriction restriction) {
    Graph graph = extension.graph();
    int edge = extension.initialEdge();
    int source = graph.source(edge);
    int target = graph.target(edge);
    return restriction.isExtendable(source)
        && restriction.allows(source, target, graph.edgeLabel(edge), graph.label(target));
  }

  /** Returns what takes the place of an extension by one edge. */
  private List<Extension> applyRingStrategy(Extension edge, Tally tally) {
    RingRange range = constraints.rings();
    if (range == null || !edge.startsWithRingEdge()) {
      return List.of(edge);
    }
    return switch (variant.ringStrategy()) {
      case FILTER -> List.of(edge);
      case MERGE -> merge(rings(edge, range), tally);
      case REORDER -> frequent(rings(edge, RingOrder.withPseudoRings(range)).whole(), tally);
      case REPOSITORY -> frequent(rings(edge, range).whole(), tally);
    };
  }

  private RingExtensions rings(Extension edge, RingRange sizes) {
    return new RingExtensions(edge, sizes, constraints, control);
  }

  private static List<Extension> merge(RingExtensions rings, Tally tally) {
    tally.made(rings.whole());
    Extension merged = rings.merged();
    if (merged.size() == 0) {
      tally.add(Kind.PRUNED_MERGING, 1);
      return List.of();
    }
    return List.of(merged);
  }

  private List<Extension> frequent(List<Extension> made, Tally tally) {
    tally.made(made);
    List<Extension> frequent =
        made.stream().filter(next -> next.support().focus() >= constraints.minSupport()).toList();
    tally.add(Kind.PRUNED_SUPPORT, made.size() - frequent.size());
    return frequent;
  }

  private List<Child> place(Draft draft, Extension extension, Tally tally) {
    if (!restricted) {
      return List.of(Child.appending(draft.word().form(), extension));
    }
    List<Child> children = Splicer.splice(draft, extension);
    tally.add(Kind.PRUNED_CANONICAL, children.isEmpty() ? 1 : 0);
    return children;
  }

  private void prune(List<Child> children, Tally tally) {
    if (variant.uses(RingStrategy.REORDER, constraints)) {
      // A symmetry of the volatile part lets different splices end in the very same draft.
      Set<Draft> seen = new HashSet<>();
      tally.prune(
          Kind.PRUNED_RING_ORDER, children, () -> children.removeIf(c -> !seen.add(c.draft())));
    }
    if (variant.perfectPruning() == PerfectPruning.PARTIAL) {
      tally.prune(Kind.PRUNED_PERFECT, children, () -> perfect.pruneRightOfPerfect(children));
    }
    if (restricted && constraints.rings() != null) {
      tally.prune(
          Kind.PRUNED_UNCLOSABLE, children, () -> children.removeIf(Brancher::isUnclosable));
    }
    if (variant.siblingPruning()) {
      tally.prune(Kind.PRUNED_SIBLING, children, () -> EquivalentSiblings.prune(children));
    }
  }

  private static boolean isUnclosable(Child child) {
    return UnclosableRings.occurIn(child.draft().word().graph(), child.draft().restriction());
  }
}

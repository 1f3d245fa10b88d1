package org.fragmine.internal.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.fragmine.internal.code.Traversal;
import org.fragmine.internal.embedding.Extension;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.rings.RingOrder;

/**
 * Merges the edges of an extension with the volatile part of a code word.
 *
 * <p>All that comes before the extension's initial edge becomes fixed, and each way to get there
 * gives a child. The rest stays volatile and is written in its smallest order, which only serves to
 * recognise equal children: the next splice is free to reorder it. The paper instead keeps the
 * order of equivalent volatile edges, and so needs a search node for each order.
 *
 * <p>Equivalent bridges do keep their order. A volatile bridge is a perfect extension, which fits
 * on any of a descendant's equivalent edges, so it may as well stand for the first.
 */
final class Splicer {
  private static final Comparator<Child> SMALLEST =
      Comparator.comparing((Child child) -> child.draft().word())
          .thenComparing(child -> child.draft().rings());

  private final Draft parent;
  private final Extension extension;
  private final Graph graph;
  private final RingOrder rings;
  private final Traversal traversal;

  private Splicer(Draft parent, Extension extension) {
    this.parent = parent;
    this.extension = extension;
    this.graph = extension.graph();
    this.rings = parent.rings().plus(extension.ring());
    this.traversal = new Traversal(parent.word().form(), graph).start(0);
  }

  /** Returns the children that an extension gives; none if it belongs in the fixed part. */
  static List<Child> splice(Draft parent, Extension extension) {
    if (!parent.hasVolatilePart()
        && parent.rings().rings().isEmpty()
        && extension.ring().isEmpty()) {
      return List.of(Child.appending(parent.word().form(), extension));
    }
    Splicer splicer = new Splicer(parent, extension);
    List<Child> children = new ArrayList<>();
    if (splicer.retraceFixedPart()) {
      splicer.advanceToInitialEdge(children);
    }
    return children;
  }

  /** Returns the child that fixes nothing new; none if the extension belongs in the fixed part. */
  static List<Child> spliceAsVolatile(Draft parent, Extension extension) {
    Splicer splicer = new Splicer(parent, extension);
    return splicer.retraceFixedPart() ? List.of(splicer.finish(parent.fixed())) : List.of();
  }

  private boolean retraceFixedPart() {
    for (int edge = 0; edge < parent.fixed(); edge++) {
      if (Arrays.binarySearch(traversal.nextEdges(), edge) < 0) {
        return false;
      }
      traversal.take(edge);
    }
    return true;
  }

  /** A ring that is entered by another of its edges is that edge's extension, not this one. */
  private void advanceToInitialEdge(List<Child> children) {
    for (int edge : choices()) {
      traversal.take(edge);
      if (edge == extension.initialEdge()) {
        children.add(finish(traversal.length()));
      } else if (edge < extension.initialEdge()) {
        advanceToInitialEdge(children);
      }
      traversal.undo();
    }
  }

  private Child finish(int fixed) {
    if (traversal.isComplete()) {
      Draft draft = new Draft(traversal.word(), fixed, rings.renumber(traversal::position));
      return new Child(extension, draft, traversal.numbering());
    }
    List<Child> endings = new ArrayList<>(1);
    for (int edge : choices()) {
      traversal.take(edge);
      endings.add(finish(fixed));
      traversal.undo();
    }
    return Collections.min(endings, SMALLEST);
  }

  /** Returns the equivalent edges that may come next, with only the oldest of the bridges. */
  private int[] choices() {
    int[] edges = traversal.nextEdges();
    int count = 0;
    boolean hasBridge = false;
    for (int edge : edges) {
      boolean bridge = isBridge(edge);
      if (!(bridge && hasBridge)) {
        edges[count++] = edge;
      }
      hasBridge |= bridge;
    }
    return Arrays.copyOf(edges, count);
  }

  private boolean isBridge(int edge) {
    return !graph.isRingEdge(edge) && (edge < extension.initialEdge() || extension.addsVertex());
  }
}

package org.fragmine.internal.growth;

import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.Subgraphs;
import org.fragmine.internal.search.Control;

/**
 * Canonical form pruning for a tree whose nodes order their children freely.
 *
 * <p>A fragment's canonical path takes, at each node, the first child that the fragment contains. A
 * candidate is on its canonical path unless it contains a child that precedes one of its own steps.
 * So the test maps each prefix of the trail into the candidate, in every way, and looks for the
 * earlier children there. With a fixed order of children, that is the papers' test for the least
 * code word.
 */
final class DuplicateTest {
  /** The verdict on a candidate that is on its canonical path. */
  static final int CANONICAL = Integer.MAX_VALUE;

  /** A branch that took fewer steps than this is cheaper to repeat than to prove symmetric. */
  private static final int WORTH_A_TWIN_TEST = 24;

  private static final int STEPS_PER_POLL = 1 << 16;

  private final Trail trail;
  private final Sketch sketch;
  private final Control control;
  private final int[] image;
  private final boolean[] used;
  private Extension[] siblings = Node.NO_EXTENSIONS;
  private int siblingCount;
  private int depth;

  /** The edges of the longest prefix that has earlier children, or -1. None longer is mapped. */
  private int lastChoice;

  private long steps;

  DuplicateTest(Trail trail, int maxVertices, Control control) {
    this.trail = trail;
    this.sketch = trail.sketch();
    this.control = control;
    image = new int[maxVertices + 1];
    used = new boolean[maxVertices + 1];
  }

  /**
   * Tests an extension of the node at which the trail stands.
   *
   * @return {@link #CANONICAL}; the rank of an earlier sibling that is the same fragment; or {@link
   *     Extension#EXCLUDED} if the fragment belongs below another node
   */
  int test(Node node, Extension candidate, Extension[] earlierSiblings, int count) {
    siblings = earlierSiblings;
    siblingCount = count;
    depth = node.edgeCount;
    lastChoice = count > 0 ? depth : depth - 1;
    while (count == 0 && lastChoice >= 0 && trail.step(lastChoice).rank == 0) {
      lastChoice--;
    }
    trail.push(candidate);
    int verdict = containsEarlierCore(node.seed) ? Extension.EXCLUDED : CANONICAL;
    for (int root = sketch.vertexCount() - 1; root >= 0 && verdict == CANONICAL; root--) {
      if (trail.label(root) == trail.label(0)) {
        verdict = place(0, root, 0);
      }
    }
    trail.pop();
    return verdict;
  }

  /** Earlier seeds of one atom need no test, since their bonds are banned. */
  private boolean containsEarlierCore(Seed seed) {
    if (seed.start().edgeCount() > 0) {
      for (Graph core : seed.earlier()) {
        if (Subgraphs.contains(trail.graph(), core)) {
          return true;
        }
      }
    }
    return false;
  }

  private int place(int vertex, int target, int edges) {
    image[vertex] = target;
    used[target] = true;
    int verdict = follow(edges);
    used[target] = false;
    return verdict;
  }

  /** Goes on from a prefix with the given number of edges, which is mapped. */
  private int follow(int edges) {
    if ((++steps & (STEPS_PER_POLL - 1)) == 0 && control.stopped()) {
      return Extension.EXCLUDED;
    }
    if (edges == depth) {
      return firstPresent(siblings, siblingCount);
    }
    Extension step = trail.step(edges);
    if (step.rank > 0 && firstPresent(trail.node(edges).children, step.rank) != CANONICAL) {
      return Extension.EXCLUDED;
    }
    if (edges >= lastChoice) {
      return CANONICAL;
    }
    if (step.closesRing()) {
      return isPresent(step) ? follow(edges + 1) : CANONICAL;
    }
    int from = image[step.source];
    int[] arcs = sketch.arcs(from);
    long before = steps;
    for (int i = 0, degree = sketch.degree(from); i != degree; i++) {
      int target = Arc.target(arcs[i]);
      if (Arc.key(arcs[i]) == step.type
          && !used[target]
          && (steps - before < WORTH_A_TWIN_TEST || !hasEarlierTwin(from, i))) {
        int verdict = place(trail.end(edges), target, edges + 1);
        if (verdict != CANONICAL) {
          return verdict;
        }
      }
    }
    return CANONICAL;
  }

  private boolean hasEarlierTwin(int from, int index) {
    int[] arcs = sketch.arcs(from);
    for (int i = index - 1; i >= 0; i--) {
      if (Arc.key(arcs[i]) == Arc.key(arcs[index])
          && !used[Arc.target(arcs[i])]
          && sketch.areTwins(from, Arc.target(arcs[i]), Arc.target(arcs[index]))) {
        return true;
      }
    }
    return false;
  }

  private int firstPresent(Extension[] extensions, int count) {
    for (int rank = 0; rank != count; rank++) {
      if (isPresent(extensions[rank])) {
        return rank;
      }
    }
    return CANONICAL;
  }

  private boolean isPresent(Extension extension) {
    int from = image[extension.source];
    int[] arcs = sketch.arcs(from);
    for (int i = 0, degree = sketch.degree(from); i != degree; i++) {
      int target = Arc.target(arcs[i]);
      if (Arc.key(arcs[i]) == extension.type
          && (extension.closesRing() ? target == image[extension.target] : !used[target])) {
        return true;
      }
    }
    return false;
  }
}

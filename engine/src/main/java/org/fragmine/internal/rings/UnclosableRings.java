package org.fragmine.internal.rings;

import org.fragmine.internal.code.Restriction;
import org.fragmine.internal.graph.Graph;

/**
 * The pruning rule of the filter approach. A complete ring gives each of its atoms two ring bonds.
 * An atom that has one and can get no other leaves a ring open in every descendant.
 */
public final class UnclosableRings {
  private UnclosableRings() {}

  /** Tells whether the fragment has a ring that no restricted extensions can close. */
  public static boolean occurIn(Graph fragment, Restriction restriction) {
    int[] ringBonds = new int[fragment.vertexCount()];
    for (int edge = 0; edge < fragment.edgeCount(); edge++) {
      if (fragment.isRingEdge(edge)) {
        ringBonds[fragment.source(edge)]++;
        ringBonds[fragment.target(edge)]++;
      }
    }
    for (int vertex = 0; vertex < ringBonds.length; vertex++) {
      if (ringBonds[vertex] == 1 && !restriction.isExtendable(vertex)) {
        return true;
      }
    }
    return false;
  }
}

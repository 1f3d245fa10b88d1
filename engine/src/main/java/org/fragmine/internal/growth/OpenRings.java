package org.fragmine.internal.growth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.RingRange;
import org.fragmine.internal.graph.Rings;

/**
 * Ring mode: a fragment with an open ring grows only towards closing it, so that a ring is added as
 * a unit and half a ring never meets a side chain.
 *
 * <p>Two rules each give a set of extensions of which every complete fragment below has one. A
 * vertex with a single ring bond needs a second. And the ring through an open bond must leave the
 * fragment near enough to that bond to close within the largest size. The cheapest set is taken.
 */
final class OpenRings {
  private static final int FAR = Graph.MAX_VERTICES + 1;

  private final Trail trail;
  private final BondTypes types;
  private final RingRange range;

  OpenRings(Trail trail, BondTypes types, RingRange range) {
    this.trail = trail;
    this.types = types;
    this.range = range;
  }

  /** Tells whether the rings are complete in the trail's fragment, which the step has just made. */
  boolean completeAfter(Extension step, boolean completeBefore) {
    if (!types.isRing(step.type)) {
      return completeBefore;
    }
    return step.closesRing() && Rings.complete(trail.graph(), range);
  }

  /** Returns the extensions to follow from the node at which the trail stands. */
  List<Extension> towardsClosing(Node node) {
    Graph fragment = trail.graph();
    List<Extension> ringBonds = new ArrayList<>();
    for (Extension extension : node.extensions) {
      if (types.isRing(extension.type) && !extension.isExcluded()) {
        ringBonds.add(extension);
      }
    }
    List<Extension> cheapest = nearOpenBond(fragment, ringBonds);
    for (int vertex = fragment.vertexCount() - 1; vertex >= 0; vertex--) {
      if (ringDegree(fragment, vertex) == 1) {
        List<Extension> atLooseEnd = new ArrayList<>();
        for (Extension extension : ringBonds) {
          if (extension.touches(vertex)) {
            atLooseEnd.add(extension);
          }
        }
        cheapest = Branching.cheaper(cheapest, atLooseEnd);
      }
    }
    return cheapest;
  }

  private List<Extension> nearOpenBond(Graph fragment, List<Extension> ringBonds) {
    int open = 0;
    while (!fragment.isRingEdge(open) || Rings.onRing(fragment, open, range)) {
      open++;
    }
    int[] distance = distances(fragment, open);
    List<Extension> near = new ArrayList<>();
    for (Extension extension : ringBonds) {
      // Besides the way here, the ring has the open bond, this one, and one more after a new
      // vertex.
      int smallestRing =
          extension.closesRing()
              ? Math.min(distance[extension.source], distance[extension.target]) + 2
              : distance[extension.source] + 3;
      if (smallestRing <= range.max()) {
        near.add(extension);
      }
    }
    return near;
  }

  /** Measures from the end of the open bond, along the other ring bonds. */
  private static int[] distances(Graph fragment, int open) {
    int[] distance = new int[fragment.vertexCount()];
    int[] queue = new int[fragment.vertexCount()];
    Arrays.fill(distance, FAR);
    queue[0] = fragment.target(open);
    distance[queue[0]] = 0;
    for (int head = 0, size = 1; head < size; head++) {
      int vertex = queue[head];
      for (int i = 0; i < fragment.degree(vertex); i++) {
        int edge = fragment.edgeAt(vertex, i);
        int next = fragment.opposite(edge, vertex);
        if (edge != open && fragment.isRingEdge(edge) && distance[next] == FAR) {
          distance[next] = distance[vertex] + 1;
          queue[size++] = next;
        }
      }
    }
    return distance;
  }

  private static int ringDegree(Graph fragment, int vertex) {
    int degree = 0;
    for (int i = 0; i < fragment.degree(vertex); i++) {
      degree += fragment.isRingEdge(fragment.edgeAt(vertex, i)) ? 1 : 0;
    }
    return degree;
  }
}

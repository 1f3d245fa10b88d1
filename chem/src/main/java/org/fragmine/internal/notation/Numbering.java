package org.fragmine.internal.notation;

import java.util.Arrays;
import org.fragmine.internal.graph.Canonical;
import org.fragmine.internal.graph.Graph;

/**
 * The order in which a fragment's atoms are written.
 *
 * <p>CDK reads ring numbers up to 99. They are used again once closed, but a walk down one rail of
 * a ladder leaves every rung open. So a fragment of more rings is walked anew, always on to the
 * neighbour nearest the start, which keeps about one cross-section open. The new walk follows from
 * the canonical one, and so is canonical too.
 */
public final class Numbering {
  private static final int RING_NUMBERS = 99;

  private final Graph form;
  private final int[] number;
  private final int[] distance;
  private final Graph.Builder walk = new Graph.Builder();

  private Numbering(Graph form) {
    this.form = form;
    number = new int[form.vertexCount()];
    distance = new int[number.length];
    Arrays.fill(number, -1);
  }

  /** Returns a fragment as a depth-first code word, equal for isomorphic fragments. */
  public static Graph of(Graph fragment) {
    Graph form = Canonical.form(fragment);
    int rings = form.edgeCount() - form.vertexCount() + 1;
    return rings <= RING_NUMBERS ? form : new Numbering(form).sweep();
  }

  private Graph sweep() {
    int[] path = new int[number.length];
    // The far end of a first pass lies at an end of the fragment.
    path[0] = measureFrom(0);
    measureFrom(path[0]);
    number[path[0]] = walk.addVertex(form.label(path[0]));
    for (int depth = 0; depth >= 0; ) {
      int next = nearestNewNeighbour(path[depth]);
      if (next < 0) {
        depth--;
      } else {
        add(path[depth], next);
        path[++depth] = next;
      }
    }
    return walk.build();
  }

  /** Sets all distances, and returns a vertex that is farthest. */
  private int measureFrom(int start) {
    Arrays.fill(distance, -1);
    int[] queue = new int[number.length];
    queue[0] = start;
    distance[start] = 0;
    for (int head = 0, end = 1; head < end; head++) {
      for (int i = 0; i < form.degree(queue[head]); i++) {
        int next = form.neighbour(queue[head], i);
        if (distance[next] < 0) {
          distance[next] = distance[queue[head]] + 1;
          queue[end++] = next;
        }
      }
    }
    return queue[queue.length - 1];
  }

  private int nearestNewNeighbour(int vertex) {
    int best = -1;
    for (int i = 0; i < form.degree(vertex); i++) {
      int next = form.neighbour(vertex, i);
      if (number[next] < 0 && (best < 0 || rank(next) < rank(best))) {
        best = next;
      }
    }
    return best;
  }

  /** Among equally near vertices, the one that closes more rings comes first. */
  private long rank(int vertex) {
    long rank = (long) distance[vertex] << Integer.SIZE;
    for (int i = 0; i < form.degree(vertex); i++) {
      rank += number[form.neighbour(vertex, i)] < 0 ? 1 : -1;
    }
    return rank;
  }

  private void add(int parent, int vertex) {
    number[vertex] = walk.addVertex(form.label(vertex));
    walk.addEdge(number[parent], number[vertex], form.edgeLabel(form.edgeBetween(parent, vertex)));
    for (int i = 0; i < form.degree(vertex); i++) {
      int other = form.neighbour(vertex, i);
      if (other != parent && number[other] >= 0) {
        walk.addEdge(number[vertex], number[other], form.edgeLabel(form.edgeAt(vertex, i)));
      }
    }
  }
}

package org.fragmine.internal.graph;

import java.util.Arrays;

/**
 * Finds, for an edge, one simple cycle through it whose size is in a range.
 *
 * <p>It never lists all cycles, so their number does not matter. A breadth-first search settles the
 * edge unless its shortest cycle is too small. Only then does a depth-first search look for a
 * longer one; that is exponential in the range's minimum, and so it has a budget.
 */
final class CycleFinder {
  private static final int MAX_STEPS = 20_000_000;
  private static final int FAR = Integer.MAX_VALUE / 2;

  private final Graph graph;
  private final RingRange range;
  private final boolean[] known;
  private final int[] distance;
  private final int[] arrivedBy;
  private final int[] queue;
  private int reached;
  private int steps;

  CycleFinder(Graph graph, RingRange range) {
    this.graph = graph;
    this.range = range;
    known = new boolean[graph.edgeCount()];
    distance = new int[graph.vertexCount()];
    arrivedBy = new int[graph.vertexCount()];
    queue = new int[graph.vertexCount()];
    Arrays.fill(distance, FAR);
  }

  boolean onRing(int edge) {
    if (known[edge]) {
      return true;
    }
    int start = graph.source(edge);
    int goal = graph.target(edge);
    measureFrom(goal, edge);
    if (distance[start] == FAR) {
      return false;
    }
    if (distance[start] + 1 < range.min()) {
      return reached >= range.min() && hasLongCycle(edge);
    }
    for (int vertex = start; vertex != goal; vertex = graph.opposite(arrivedBy[vertex], vertex)) {
      known[arrivedBy[vertex]] = true;
    }
    return true;
  }

  /** Measures distances that avoid the edge, until a cycle of a size in the range shows. */
  private void measureFrom(int goal, int avoided) {
    for (int i = 0; i < reached; i++) {
      distance[queue[i]] = FAR;
    }
    int start = graph.opposite(avoided, goal);
    reached = 0;
    queue[reached++] = goal;
    distance[goal] = 0;
    for (int head = 0; head < reached && distance[queue[head]] < range.max() - 1; head++) {
      int vertex = queue[head];
      for (int i = 0; i < graph.degree(vertex); i++) {
        int edge = graph.edgeAt(vertex, i);
        int next = graph.opposite(edge, vertex);
        if (edge != avoided && distance[next] == FAR) {
          distance[next] = distance[vertex] + 1;
          arrivedBy[next] = edge;
          queue[reached++] = next;
          if (next == start && distance[next] + 1 >= range.min()) {
            return;
          }
        }
      }
    }
  }

  private boolean hasLongCycle(int edge) {
    int goal = graph.target(edge);
    boolean[] onPath = new boolean[graph.vertexCount()];
    int[] path = new int[reached];
    int[] tried = new int[reached];
    int depth = 0;
    path[0] = graph.source(edge);
    onPath[path[0]] = true;
    while (depth >= 0) {
      int vertex = path[depth];
      if (tried[depth] == graph.degree(vertex)) {
        onPath[vertex] = false;
        depth--;
        continue;
      }
      if (++steps > MAX_STEPS) {
        throw new RingLimitException(range);
      }
      int next = graph.neighbour(vertex, tried[depth]++);
      int shortestCycle = depth + 2 + distance[next];
      if (next == goal && range.contains(shortestCycle)) {
        return true;
      }
      if (next != goal && !onPath[next] && distance[next] != FAR && shortestCycle <= range.max()) {
        path[++depth] = next;
        tried[depth] = 0;
        onPath[next] = true;
      }
    }
    return false;
  }
}

package org.fragmine.internal.growth;

import java.util.Arrays;

/** A small graph under construction, as lists of {@link Arc}s, that can test its own symmetry. */
final class Sketch {
  private static final int UNSET = -1;

  private int[][] arcs = new int[0][];
  private int[] degree = new int[0];
  private int vertexCount;

  /** The exchange that {@link #areTwins} tried last, and the vertices for which it is set. */
  private int[] mirror = new int[0];

  private int[] visited = new int[0];
  private int visitedCount;

  int vertexCount() {
    return vertexCount;
  }

  int degree(int vertex) {
    return degree[vertex];
  }

  /** Returns the live list of a vertex's arcs, valid up to its degree. */
  int[] arcs(int vertex) {
    return arcs[vertex];
  }

  int addVertex() {
    if (vertexCount == arcs.length) {
      grow();
    }
    degree[vertexCount] = 0;
    return vertexCount++;
  }

  /** Drops the vertices from the given one on. */
  void truncate(int count) {
    vertexCount = count;
  }

  void addArc(int vertex, int arc) {
    if (degree[vertex] == arcs[vertex].length) {
      arcs[vertex] = Arrays.copyOf(arcs[vertex], 2 * degree[vertex]);
    }
    arcs[vertex][degree[vertex]++] = arc;
  }

  void removeLastArc(int vertex) {
    degree[vertex]--;
  }

  /**
   * Tells whether two neighbours of a hub lead into equal branches, or are the two ways round a
   * symmetric ring system. That is, an automorphism exchanges them and moves only what is reached
   * through them alone. While an embedding holds neither, they are then interchangeable.
   *
   * <p>The pairing is greedy: yes is certain, and a wrong no costs only time.
   */
  boolean areTwins(int hub, int one, int other) {
    if (degree[one] != degree[other]) {
      return false;
    }
    while (visitedCount > 0) {
      mirror[visited[--visitedCount]] = UNSET;
    }
    pair(hub, hub);
    pair(one, other);
    for (int head = 1; head < visitedCount; head++) {
      int vertex = visited[head];
      for (int i = 0; i < degree[vertex]; i++) {
        int arc = arcs[vertex][i];
        boolean thirdWay = Arc.target(arc) == hub && head > 2;
        if (thirdWay || !mirrorArc(vertex, arc)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the vertex with which the last twins exchange the given one; itself if it stays. */
  int mirrorOf(int vertex) {
    return mirror[vertex] == UNSET ? vertex : mirror[vertex];
  }

  /** Marks the higher vertex of each pair that the last twins exchange. */
  void markMirrored(boolean[] marks) {
    for (int i = 0; i < visitedCount; i++) {
      marks[visited[i]] |= mirror[visited[i]] < visited[i];
    }
  }

  /** Finds the image of an arc among those of its source's image, pairing its target if need be. */
  private boolean mirrorArc(int vertex, int arc) {
    int target = Arc.target(arc);
    int image = mirror[vertex];
    int[] candidates = arcs[image];
    int choice = UNSET;
    for (int i = 0; i < degree[image]; i++) {
      int candidate = Arc.target(candidates[i]);
      if (Arc.key(candidates[i]) == Arc.key(arc)) {
        if (mirror[target] == candidate) {
          return true;
        }
        boolean free = mirror[candidate] == UNSET && degree[candidate] == degree[target];
        choice = free && (choice == UNSET || candidate == target) ? candidate : choice;
      }
    }
    if (mirror[target] != UNSET || choice == UNSET) {
      return false;
    }
    pair(target, choice);
    return true;
  }

  private void pair(int one, int other) {
    mirror[one] = other;
    mirror[other] = one;
    visited[visitedCount++] = one;
    if (other != one) {
      visited[visitedCount++] = other;
    }
  }

  private void grow() {
    int old = arcs.length;
    int size = Math.max(64, 2 * old);
    arcs = Arrays.copyOf(arcs, size);
    degree = Arrays.copyOf(degree, size);
    visited = Arrays.copyOf(visited, size);
    mirror = Arrays.copyOf(mirror, size);
    for (int vertex = old; vertex < size; vertex++) {
      arcs[vertex] = new int[4];
      mirror[vertex] = UNSET;
    }
  }
}

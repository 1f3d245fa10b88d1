package org.fragmine.internal.draw;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.fragmine.internal.graph.Graph;

/** Finds the ring that a bond's second line, or an aromatic circle, is drawn in. */
final class SmallRings {
  private static final int MAX_SIZE = 8;

  private SmallRings() {}

  /** Returns the vertices of a shortest ring of usable edges through an edge, or none. */
  static List<Integer> through(Graph graph, int edge, IntPredicate usable) {
    int start = graph.source(edge);
    int goal = graph.target(edge);
    Map<Integer, Integer> previous = new HashMap<>(Map.of(start, -1));
    Deque<Integer> queue = new ArrayDeque<>(List.of(start));
    for (int size = 2; size <= MAX_SIZE && !previous.containsKey(goal); size++) {
      for (int waiting = queue.size(); waiting > 0; waiting--) {
        int vertex = queue.remove();
        for (int i = 0; i < graph.degree(vertex); i++) {
          int step = graph.edgeAt(vertex, i);
          int next = graph.opposite(step, vertex);
          if (step != edge && usable.test(step) && previous.putIfAbsent(next, vertex) == null) {
            queue.add(next);
          }
        }
      }
    }
    List<Integer> ring = new ArrayList<>();
    for (int vertex = goal; previous.containsKey(vertex); vertex = previous.get(vertex)) {
      ring.add(vertex);
    }
    return ring;
  }
}

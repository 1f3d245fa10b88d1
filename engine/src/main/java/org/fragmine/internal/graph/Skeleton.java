package org.fragmine.internal.graph;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/**
 * Gives each vertex that is left after peeling a colour of its own, canonically.
 *
 * <p>This is individualisation and refinement (McKay, "Practical graph isomorphism", 1981). Colours
 * absorb their neighbours' until nothing splits. Each vertex of a remaining tie is then singled out
 * in turn, and the least outcome wins. A choice that leads to an outcome seen before is symmetric
 * to one already explored and is skipped, which keeps symmetric graphs polynomial in practice.
 */
final class Skeleton {
  private static final int SORT_ABOVE = 24;

  private final int[] sources;
  private final int[] targets;
  private final long[] edgeColours;
  private int edgeCount;

  private final Set<Long> outcomes = new HashSet<>();
  private long[] best = new long[0];
  private long bestOutcome;

  private Skeleton(int mostEdges) {
    sources = new int[mostEdges];
    targets = new int[mostEdges];
    edgeColours = new long[mostEdges];
  }

  /** Recolours the vertices that have no parent. */
  static void separate(Graph graph, int[] parent, long[] colour, long[] edgeColour) {
    if (graph.edgeCount() < graph.vertexCount()) {
      // A tree's centre is one vertex, or two that differ or are symmetric.
      return;
    }
    int[] index = new int[parent.length];
    int size = 0;
    for (int vertex = 0; vertex < parent.length; vertex++) {
      index[vertex] = parent[vertex] < 0 ? size++ : -1;
    }
    long[] colours = new long[size];
    for (int vertex = 0; vertex < parent.length; vertex++) {
      if (index[vertex] >= 0) {
        colours[index[vertex]] = mix(colour[vertex]);
      }
    }
    Skeleton skeleton = new Skeleton(graph.edgeCount() - (parent.length - size));
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      skeleton.addEdge(index[graph.source(edge)], index[graph.target(edge)], edgeColour[edge]);
    }
    long[] separated = skeleton.separate(colours);
    for (int vertex = 0; vertex < parent.length; vertex++) {
      if (index[vertex] >= 0) {
        colour[vertex] = separated[index[vertex]];
      }
    }
  }

  /** Scrambles 64 bits one to one. */
  static long mix(long value) {
    long bits = (value ^ (value >>> 32)) * 0xd6e8feb86659fd93L;
    bits = (bits ^ (bits >>> 32)) * 0xd6e8feb86659fd93L;
    return bits ^ (bits >>> 32);
  }

  /** Returns a vertex's colour as it is seen from the other end of an edge. */
  static long across(long colour, long edgeColour) {
    return mix(Long.rotateLeft(colour, 23) ^ edgeColour);
  }

  private void addEdge(int source, int target, long colour) {
    if (source >= 0 && target >= 0) {
      sources[edgeCount] = source;
      targets[edgeCount] = target;
      edgeColours[edgeCount++] = colour;
    }
  }

  private long[] separate(long[] colours) {
    if (refine(colours)) {
      return colours;
    }
    explore(colours, 1);
    return best;
  }

  private void explore(long[] colours, int depth) {
    long tie = leastTie(colours);
    boolean first = true;
    for (int vertex = 0; vertex < colours.length; vertex++) {
      if (colours[vertex] == tie) {
        long[] choice = colours.clone();
        if (singleOut(choice, vertex, depth)) {
          offer(choice);
        } else if (first || !outcomes.contains(anyOutcome(choice.clone(), depth + 1))) {
          explore(choice, depth + 1);
        }
        first = false;
      }
    }
  }

  private long anyOutcome(long[] colours, int fromDepth) {
    for (int depth = fromDepth; ; depth++) {
      long tie = leastTie(colours);
      int vertex = 0;
      while (colours[vertex] != tie) {
        vertex++;
      }
      if (singleOut(colours, vertex, depth)) {
        return outcome(colours);
      }
    }
  }

  private void offer(long[] colours) {
    long outcome = outcome(colours);
    if (outcomes.add(outcome) && (best.length == 0 || outcome < bestOutcome)) {
      best = colours;
      bestOutcome = outcome;
    }
  }

  /** Sums up a skeleton whose colours all differ. */
  private long outcome(long[] colours) {
    long sum = 0;
    for (int edge = 0; edge < edgeCount; edge++) {
      sum += across(colours[sources[edge]] + colours[targets[edge]], edgeColours[edge]);
    }
    return sum;
  }

  private boolean singleOut(long[] colours, int vertex, int depth) {
    colours[vertex] = mix(colours[vertex] + depth);
    return refine(colours);
  }

  /** Refines the colours in place, and tells whether they all differ now. */
  private boolean refine(long[] colours) {
    int classes = 0;
    while (true) {
      long[] before = colours.clone();
      for (int edge = 0; edge < edgeCount; edge++) {
        colours[sources[edge]] += across(before[targets[edge]], edgeColours[edge]);
        colours[targets[edge]] += across(before[sources[edge]], edgeColours[edge]);
      }
      for (int vertex = 0; vertex < colours.length; vertex++) {
        colours[vertex] = mix(colours[vertex]);
      }
      int refined = countClasses(colours);
      if (refined == colours.length || refined <= classes) {
        return refined == colours.length;
      }
      classes = refined;
    }
  }

  private static int countClasses(long[] colours) {
    int classes = colours.length;
    if (classes > SORT_ABOVE) {
      long[] sorted = sorted(colours);
      for (int i = 1; i < sorted.length; i++) {
        classes -= sorted[i] == sorted[i - 1] ? 1 : 0;
      }
      return classes;
    }
    for (int vertex = 1; vertex < colours.length; vertex++) {
      int earlier = 0;
      while (colours[earlier] != colours[vertex]) {
        earlier++;
      }
      classes -= earlier < vertex ? 1 : 0;
    }
    return classes;
  }

  private static long leastTie(long[] colours) {
    long[] sorted = sorted(colours);
    int i = 1;
    while (sorted[i] != sorted[i - 1]) {
      i++;
    }
    return sorted[i];
  }

  private static long[] sorted(long[] colours) {
    long[] copy = colours.clone();
    Arrays.sort(copy);
    return copy;
  }
}

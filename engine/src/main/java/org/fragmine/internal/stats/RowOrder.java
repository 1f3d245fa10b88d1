package org.fragmine.internal.stats;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fragmine.internal.graph.Canonical;
import org.fragmine.internal.graph.Components;
import org.fragmine.internal.graph.Graph;

/**
 * An order of rows that depends on their graphs alone, not on how rows or vertices are numbered.
 * Only isomorphic graphs tie, and no fragment can tell those apart.
 */
final class RowOrder {
  private static final int ROUNDS = 4;

  private RowOrder() {}

  /** Returns the row numbers in order. Canonical forms are built only where a cheap hash ties. */
  static int[] of(List<Graph> graphs) {
    long[] hashes = graphs.stream().mapToLong(RowOrder::hash).toArray();
    Map<Graph, String> forms = new HashMap<>();
    return IntStream.range(0, graphs.size())
        .boxed()
        .sorted(
            Comparator.<Integer>comparingLong(row -> hashes[row])
                .thenComparing(row -> forms.computeIfAbsent(graphs.get(row), RowOrder::form)))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Returns the canonical forms of a graph's components, sorted. */
  private static String form(Graph graph) {
    return Components.of(graph).stream()
        .map(part -> Canonical.form(part).toString())
        .sorted()
        .collect(Collectors.joining());
  }

  /** Hashes the neighbourhoods of all vertices. Sums make it blind to their numbering. */
  private static long hash(Graph graph) {
    long[] colours = new long[graph.vertexCount()];
    Arrays.setAll(colours, vertex -> mix(graph.label(vertex) + 1L));
    for (int round = 0; round < ROUNDS; round++) {
      long[] next = colours.clone();
      for (int edge = 0; edge < graph.edgeCount(); edge++) {
        next[graph.source(edge)] += mix(colours[graph.target(edge)] + graph.edgeLabel(edge));
        next[graph.target(edge)] += mix(colours[graph.source(edge)] + graph.edgeLabel(edge));
      }
      colours = next;
    }
    long hash = 0;
    for (long colour : colours) {
      hash += mix(colour);
    }
    return hash;
  }

  private static long mix(long value) {
    long product = value * 0x9e3779b97f4a7c15L;
    return product ^ (product >>> 29);
  }
}

package org.fragmine.internal.oracle;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Database;
import org.fragmine.internal.search.ReportKind;

/**
 * Mines by the definitions: lists every connected subgraph of every row, groups them by isomorphism
 * and filters. It shares only the graph container with the searches.
 *
 * <p>The cost is exponential in a row's edges; rows of up to 16 edges take milliseconds. One oracle
 * answers any number of queries on its database.
 */
public final class Oracle {
  private final Database database;
  private final Map<Shape, Fragment> fragments = new LinkedHashMap<>();
  private final List<List<Occurrence>> occurrencesByRow = new ArrayList<>();

  private static final class Fragment {
    final Shape shape;
    final List<Integer> rows = new ArrayList<>();

    Fragment(Shape shape) {
      this.shape = shape;
    }
  }

  /** A subgraph of a row. Its parts are a bit for each edge, then a bit for each vertex. */
  private record Occurrence(long parts, Fragment fragment) {
    boolean isInside(Occurrence other) {
      return parts != other.parts && (parts & ~other.parts) == 0;
    }
  }

  public Oracle(Database database) {
    this.database = database;
    for (int row = 0; row < database.size(); row++) {
      Graph graph = database.graph(row);
      List<Occurrence> occurrences = new ArrayList<>();
      for (long parts : connectedSubgraphs(graph)) {
        Fragment fragment = fragments.computeIfAbsent(Shape.of(cut(graph, parts)), Fragment::new);
        if (!fragment.rows.contains(row)) {
          fragment.rows.add(row);
        }
        occurrences.add(new Occurrence(parts, fragment));
      }
      occurrencesByRow.add(occurrences);
    }
  }

  /** Returns the fragments to report, each with its rows, ascending, complement included. */
  public Map<Shape, List<Integer>> mine(Constraints constraints) {
    Set<Fragment> candidates = new HashSet<>(fragments.values());
    candidates.removeIf(fragment -> !isCandidate(fragment, constraints));
    if (constraints.report() != ReportKind.ALL) {
      candidates.removeAll(absorbed(candidates, constraints.report()));
    }
    Map<Shape, List<Integer>> result = new HashMap<>();
    candidates.forEach(fragment -> result.put(fragment.shape, List.copyOf(fragment.rows)));
    return result;
  }

  private boolean isCandidate(Fragment fragment, Constraints constraints) {
    Graph graph = fragment.shape.graph();
    long support = fragment.rows.stream().filter(database::inFocus).count();
    return support >= constraints.minSupport()
        && fragment.rows.size() - support <= constraints.maxComplementSupport()
        && graph.vertexCount() >= constraints.minVertices()
        && graph.vertexCount() <= constraints.maxVertices()
        && graph.edgeCount() <= constraints.maxEdges()
        && (constraints.rings() == null || PlainRings.complete(graph, constraints.rings()))
        && (constraints.core() == null
            || Shape.contains(PlainRings.unmark(graph), PlainRings.unmark(constraints.core())));
  }

  /** If one candidate contains another, then so does each of its occurrences, in any row. */
  private Set<Fragment> absorbed(Set<Fragment> candidates, ReportKind kind) {
    Set<Fragment> absorbed = new HashSet<>();
    for (List<Occurrence> row : occurrencesByRow) {
      List<Occurrence> occurrences =
          row.stream().filter(occurrence -> candidates.contains(occurrence.fragment)).toList();
      for (Occurrence small : occurrences) {
        if (!absorbed.contains(small.fragment) && isAbsorbed(small, occurrences, kind)) {
          absorbed.add(small.fragment);
        }
      }
    }
    return absorbed;
  }

  private static boolean isAbsorbed(Occurrence small, List<Occurrence> others, ReportKind kind) {
    for (Occurrence large : others) {
      if (small.isInside(large)
          && (kind == ReportKind.MAXIMAL || large.fragment.rows.equals(small.fragment.rows))) {
        return true;
      }
    }
    return false;
  }

  private static Set<Long> connectedSubgraphs(Graph graph) {
    if (graph.vertexCount() + graph.edgeCount() > Long.SIZE) {
      throw new IllegalArgumentException("too large for brute force: " + graph);
    }
    Set<Long> found = new HashSet<>();
    Deque<Long> open = new ArrayDeque<>();
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      open.add(vertexBit(graph, vertex));
    }
    while (!open.isEmpty()) {
      long parts = open.pop();
      if (found.add(parts)) {
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
          long ends = vertexBit(graph, graph.source(edge)) | vertexBit(graph, graph.target(edge));
          if ((parts & ends) != 0 && (parts & 1L << edge) == 0) {
            open.push(parts | ends | 1L << edge);
          }
        }
      }
    }
    return found;
  }

  private static long vertexBit(Graph graph, int vertex) {
    return 1L << (graph.edgeCount() + vertex);
  }

  private static Graph cut(Graph graph, long parts) {
    Graph.Builder builder = new Graph.Builder();
    int[] index = new int[graph.vertexCount()];
    Arrays.setAll(
        index, v -> (parts & vertexBit(graph, v)) == 0 ? -1 : builder.addVertex(graph.label(v)));
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if ((parts & 1L << edge) != 0) {
        builder.addEdge(
            index[graph.source(edge)], index[graph.target(edge)], graph.edgeLabel(edge));
      }
    }
    return builder.build();
  }
}

package org.fragmine.internal.levelwise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.oracle.PlainRings;
import org.fragmine.internal.oracle.Shape;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Database;
import org.fragmine.internal.search.ReportKind;

/** Connected induced fragments by their definition: it tries every set of a row's vertices. */
final class InducedOracle {
  private final Database database;
  private final Map<Shape, TreeSet<Integer>> rows = new HashMap<>();

  /** For each row, the fragment on each connected set of vertices, the set being a bit mask. */
  private final List<Map<Integer, Shape>> subsets = new ArrayList<>();

  InducedOracle(Database database) {
    this.database = database;
    Map<Shape, Shape> first = new HashMap<>();
    for (int row = 0; row < database.size(); row++) {
      Graph graph = database.graph(row);
      subsets.add(new HashMap<>());
      for (int set = 1; set < 1 << graph.vertexCount(); set++) {
        int members = set;
        if (isConnected(graph, set)) {
          Shape shape = Shape.of(graph.retain(vertex -> (members >> vertex & 1) == 1));
          shape = first.computeIfAbsent(shape, same -> same);
          subsets.get(row).put(set, shape);
          rows.computeIfAbsent(shape, key -> new TreeSet<>()).add(row);
        }
      }
    }
  }

  Map<Shape, List<Integer>> mine(Constraints constraints) {
    Set<Shape> candidates = new HashSet<>(rows.keySet());
    candidates.removeIf(shape -> !isCandidate(shape, constraints));
    Map<Shape, List<Integer>> result = new HashMap<>();
    candidates.forEach(shape -> result.put(shape, List.copyOf(rows.get(shape))));
    if (constraints.report() == ReportKind.ALL) {
      return result;
    }
    boolean maximal = constraints.report() == ReportKind.MAXIMAL;
    for (Map<Integer, Shape> row : subsets) {
      List<Integer> sets =
          row.keySet().stream().filter(s -> candidates.contains(row.get(s))).toList();
      for (int small : sets) {
        for (int large : sets) {
          boolean inside = small != large && (small & large) == small;
          if (inside && (maximal || rows.get(row.get(small)).equals(rows.get(row.get(large))))) {
            result.remove(row.get(small));
            break;
          }
        }
      }
    }
    return result;
  }

  private boolean isCandidate(Shape shape, Constraints limits) {
    Graph graph = shape.graph();
    int focus = rows.get(shape).headSet(database.focusCount()).size();
    int complement = rows.get(shape).tailSet(database.focusCount()).size();
    boolean rightSupport =
        focus >= limits.minSupport() && complement <= limits.maxComplementSupport();
    boolean rightSize =
        limits.minVertices() <= graph.vertexCount()
            && limits.fits(graph.vertexCount(), graph.edgeCount());
    boolean complete = limits.rings() == null || PlainRings.complete(graph, limits.rings());
    boolean hasCore =
        limits.core() == null
            || Shape.contains(PlainRings.unmark(graph), PlainRings.unmark(limits.core()));
    return rightSupport && rightSize && complete && hasCore;
  }

  private static boolean isConnected(Graph graph, int set) {
    int reached = Integer.lowestOneBit(set);
    for (int before = 0; reached != before; ) {
      before = reached;
      for (int edge = 0; edge < graph.edgeCount(); edge++) {
        int ends = 1 << graph.source(edge) | 1 << graph.target(edge);
        reached |= (reached & ends) != 0 ? ends & set : 0;
      }
    }
    return reached == set;
  }
}

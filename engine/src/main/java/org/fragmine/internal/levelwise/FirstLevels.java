package org.fragmine.internal.levelwise;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fragmine.internal.graph.Canonical;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.search.Database;

/** The frequent vertices and edges, which have no core to join on and are counted in one scan. */
final class FirstLevels {
  final Map<Graph, Frequent> vertices = new HashMap<>();
  final Map<Graph, Frequent> edges = new HashMap<>();

  FirstLevels(Database database, int minSupport) {
    Map<Integer, BitSet> vertexRows = new HashMap<>();
    Map<Edge, BitSet> edgeRows = new HashMap<>();
    for (int row = 0; row < database.size(); row++) {
      Graph graph = database.graph(row);
      for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
        vertexRows.computeIfAbsent(graph.label(vertex), label -> new BitSet()).set(row);
      }
      for (int edge = 0; edge < graph.edgeCount(); edge++) {
        edgeRows.computeIfAbsent(Edge.of(graph, edge), key -> new BitSet()).set(row);
      }
    }
    int focus = database.focusCount();
    vertexRows.forEach(
        (label, rows) ->
            vertices.put(vertex(label), new Frequent(vertex(label), rows, focus, List.of())));
    edgeRows.forEach(
        (edge, rows) -> {
          List<Frequent> ends = List.of(end(edge.low), end(edge.high));
          Graph graph = edge.toGraph();
          edges.put(graph, new Frequent(graph, rows, focus, ends));
        });
    vertices.values().removeIf(fragment -> fragment.support() < minSupport);
    edges.values().removeIf(fragment -> fragment.support() < minSupport);
  }

  private Frequent end(int label) {
    return Objects.requireNonNull(vertices.get(vertex(label)));
  }

  private static Graph vertex(int label) {
    Graph.Builder builder = new Graph.Builder();
    builder.addVertex(label);
    return builder.build();
  }

  private record Edge(int low, int label, int high) {
    static Edge of(Graph graph, int edge) {
      int source = graph.label(graph.source(edge));
      int target = graph.label(graph.target(edge));
      return new Edge(Math.min(source, target), graph.edgeLabel(edge), Math.max(source, target));
    }

    Graph toGraph() {
      Graph.Builder builder = new Graph.Builder();
      builder.addEdge(builder.addVertex(low), builder.addVertex(high), label);
      return Canonical.form(builder.build());
    }
  }
}

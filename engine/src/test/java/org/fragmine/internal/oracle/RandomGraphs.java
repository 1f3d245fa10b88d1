package org.fragmine.internal.oracle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fragmine.internal.graph.Graph;

/** Seeded small graphs. Few labels make for the symmetry and overlap that break pruning rules. */
public final class RandomGraphs {
  private static final int[] VERTEX_LABELS = {6, 8, 7};

  private final Random random;
  private final int vertexLabels;
  private final int edgeLabels;

  /** Draws how many labels its graphs have: up to three for vertices and two for edges. */
  public RandomGraphs(Random random) {
    this.random = random;
    this.vertexLabels = 1 + random.nextInt(VERTEX_LABELS.length);
    this.edgeLabels = 1 + random.nextInt(2);
  }

  /** Returns a random tree with up to the given number of further edges. */
  public Graph connected(int vertices, int chords) {
    Graph graph = Skeletons.EMPTY;
    for (int vertex = 0; vertex < vertices; vertex++) {
      graph = withLeaf(graph);
    }
    for (int chord = 0; chord < chords; chord++) {
      graph = withChord(graph);
    }
    return graph;
  }

  /** Returns fused, bridged, spiro and linked rings of 3 to 7 edges, within an edge budget. */
  public Graph ringSystem(int maxEdges) {
    Graph graph = withEar(withLeaf(Skeletons.EMPTY), 0, 0, 3 + random.nextInt(4));
    for (int attempt = 0; attempt < 4; attempt++) {
      Graph host = random.nextInt(5) == 0 ? withLeaf(graph) : graph;
      int from = host == graph ? anyVertex(graph) : graph.vertexCount();
      int to = host == graph ? anyVertex(graph) : from;
      int length = from == to ? 3 + random.nextInt(4) : 1 + random.nextInt(5);
      if (host.edgeCount() + length <= maxEdges && (length > 1 || host.edgeBetween(from, to) < 0)) {
        graph = withEar(host, from, to, length);
      }
    }
    return graph;
  }

  /** Returns the graph after some changes: a new leaf, edge or label, or a lost edge or vertex. */
  public Graph mutate(Graph original, int changes) {
    Graph graph = original;
    for (int change = 0; change < changes; change++) {
      int kind = graph.edgeCount() == 0 ? 0 : random.nextInt(8);
      graph =
          switch (kind) {
            case 0, 1, 2 -> withLeaf(graph);
            case 3 -> withChord(graph);
            case 4 -> withoutEdge(graph, random.nextInt(graph.edgeCount()));
            case 5 -> withoutVertex(graph, anyVertex(graph));
            case 6 -> withVertexLabel(graph, anyVertex(graph));
            default -> withEdgeLabel(graph, random.nextInt(graph.edgeCount()));
          };
    }
    return graph;
  }

  /** Returns the same graph with its vertices, edges and edge ends in random order. */
  public static Graph shuffle(Graph graph, Random random) {
    List<Integer> order = permutation(graph.vertexCount(), random);
    Graph.Builder builder = new Graph.Builder();
    order.forEach(vertex -> builder.addVertex(graph.label(vertex)));
    for (int edge : permutation(graph.edgeCount(), random)) {
      int from = random.nextBoolean() ? graph.source(edge) : graph.target(edge);
      builder.addEdge(
          order.indexOf(from), order.indexOf(graph.opposite(edge, from)), graph.edgeLabel(edge));
    }
    return builder.build();
  }

  /** Returns a connected piece of a non-empty graph, with at most the given number of edges. */
  public static Graph piece(Graph graph, int maxEdges, Random random) {
    List<Integer> vertices = new ArrayList<>(List.of(random.nextInt(graph.vertexCount())));
    Graph.Builder builder = new Graph.Builder();
    builder.addVertex(graph.label(vertices.get(0)));
    List<Integer> unused = permutation(graph.edgeCount(), random);
    for (int i = 0; i < unused.size() && builder.edgeCount() < maxEdges; i++) {
      int edge = unused.get(i);
      List<Integer> ends = List.of(graph.source(edge), graph.target(edge));
      if (!Collections.disjoint(vertices, ends)) {
        for (int end : ends) {
          if (!vertices.contains(end)) {
            vertices.add(end);
            builder.addVertex(graph.label(end));
          }
        }
        builder.addEdge(
            vertices.indexOf(ends.get(0)), vertices.indexOf(ends.get(1)), graph.edgeLabel(edge));
        unused.remove(i);
        i = -1;
      }
    }
    return builder.build();
  }

  private static List<Integer> permutation(int size, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(order, random);
    return order;
  }

  private Graph withLeaf(Graph graph) {
    Graph.Builder builder = graph.toBuilder();
    int leaf = builder.addVertex(vertexLabel());
    if (leaf > 0) {
      builder.addEdge(anyVertex(graph), leaf, edgeLabel());
    }
    return builder.build();
  }

  private Graph withChord(Graph graph) {
    if (graph.vertexCount() < 3) {
      return graph;
    }
    int from = anyVertex(graph);
    int to = anyVertex(graph);
    return from == to || graph.edgeBetween(from, to) >= 0 ? graph : withEar(graph, from, to, 1);
  }

  private Graph withEar(Graph graph, int from, int to, int length) {
    Graph.Builder builder = graph.toBuilder();
    int previous = from;
    for (int step = 1; step <= length; step++) {
      int next = step == length ? to : builder.addVertex(vertexLabel());
      builder.addEdge(previous, next, edgeLabel());
      previous = next;
    }
    return builder.build();
  }

  private static Graph withoutEdge(Graph graph, int lost) {
    Graph.Builder builder = new Graph.Builder();
    IntStream.range(0, graph.vertexCount()).forEach(v -> builder.addVertex(graph.label(v)));
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (edge != lost) {
        builder.addEdge(graph.source(edge), graph.target(edge), graph.edgeLabel(edge));
      }
    }
    return builder.build();
  }

  private static Graph withoutVertex(Graph graph, int lost) {
    return graph.retain(vertex -> vertex != lost);
  }

  private Graph withVertexLabel(Graph graph, int changed) {
    int label = VERTEX_LABELS[random.nextInt(vertexLabels)];
    return graph.relabel(v -> v == changed ? label : graph.label(v), graph::edgeLabel);
  }

  private Graph withEdgeLabel(Graph graph, int changed) {
    int label = 1 + random.nextInt(edgeLabels);
    return graph.relabel(graph::label, edge -> edge == changed ? label : graph.edgeLabel(edge));
  }

  private int anyVertex(Graph graph) {
    return random.nextInt(graph.vertexCount());
  }

  /** The first label dominates, as carbon does. */
  private int vertexLabel() {
    return VERTEX_LABELS[random.nextBoolean() ? 0 : random.nextInt(vertexLabels)];
  }

  private int edgeLabel() {
    return 1 + (random.nextBoolean() ? 0 : random.nextInt(edgeLabels));
  }
}

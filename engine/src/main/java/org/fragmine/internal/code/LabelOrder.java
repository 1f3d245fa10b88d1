package org.fragmine.internal.code;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fragmine.internal.graph.Graph;

/** The precedence of labels in code words. It turns labels into their ranks and back. */
public final class LabelOrder {
  /** The most labels of one kind that a description has room for. */
  public static final int MAX_LABELS = 1 << CanonicalForm.LABEL_BITS;

  private final List<Integer> vertexLabels;
  private final List<Integer> edgeLabels;
  private final Map<Integer, Integer> vertexRanks;
  private final Map<Integer, Integer> edgeRanks;

  /** Takes the labels of vertices and of edges, each from first to last. */
  public LabelOrder(List<Integer> vertexLabels, List<Integer> edgeLabels) {
    this.vertexLabels = List.copyOf(vertexLabels);
    this.edgeLabels = List.copyOf(edgeLabels);
    this.vertexRanks = ranks(vertexLabels);
    this.edgeRanks = ranks(edgeLabels);
  }

  /**
   * Orders labels by ascending frequency. A word then starts at a rare vertex, and fragments that
   * have few embeddings lead to the rest.
   */
  public static LabelOrder byFrequency(List<Graph> graphs) {
    Map<Integer, Long> vertices = new HashMap<>();
    Map<Integer, Long> edges = new HashMap<>();
    for (Graph graph : graphs) {
      for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
        vertices.merge(graph.label(vertex), 1L, Long::sum);
      }
      for (int edge = 0; edge < graph.edgeCount(); edge++) {
        edges.merge(graph.edgeLabel(edge), 1L, Long::sum);
      }
    }
    return new LabelOrder(rarestFirst(vertices), rarestFirst(edges));
  }

  /** Returns the vertex labels, from first to last. */
  public List<Integer> vertexLabels() {
    return vertexLabels;
  }

  /** Returns the edge labels, ring marks included, from first to last. */
  public List<Integer> edgeLabels() {
    return edgeLabels;
  }

  /** Returns this order with one vertex label moved to the front. */
  public LabelOrder startingWith(int vertexLabel) {
    List<Integer> labels = new ArrayList<>(vertexLabels);
    labels.remove(Integer.valueOf(vertexLabel));
    labels.add(0, vertexLabel);
    return new LabelOrder(labels, edgeLabels);
  }

  /** Replaces each label by its rank. Ring bonds keep their mark. */
  public Graph rank(Graph graph) {
    return graph.relabel(
        vertex -> Objects.requireNonNull(vertexRanks.get(graph.label(vertex))),
        edge ->
            Objects.requireNonNull(edgeRanks.get(graph.edgeLabel(edge)))
                | (graph.edgeLabel(edge) & Graph.RING));
  }

  /** Undoes {@link #rank}. */
  public Graph restore(Graph ranked) {
    return ranked.relabel(
        vertex -> vertexLabels.get(ranked.label(vertex)),
        edge -> edgeLabels.get(ranked.edgeLabel(edge) & ~Graph.RING));
  }

  private static List<Integer> rarestFirst(Map<Integer, Long> counts) {
    return counts.entrySet().stream()
        .sorted(
            Map.Entry.<Integer, Long>comparingByValue()
                .thenComparing(Map.Entry::getKey, Comparator.reverseOrder()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private static Map<Integer, Integer> ranks(List<Integer> labels) {
    Map<Integer, Integer> ranks = new HashMap<>();
    labels.forEach(label -> ranks.put(label, ranks.size()));
    return ranks;
  }
}

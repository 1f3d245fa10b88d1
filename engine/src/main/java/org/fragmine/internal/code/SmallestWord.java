package org.fragmine.internal.code;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fragmine.internal.graph.Graph;

/**
 * Finds a graph's canonical code word by advancing all numberings that tie, one edge at a time.
 *
 * <p>Numberings that differ only where the graph is finished have the same future, and one stands
 * for them all. So a chain of symmetric groups costs their sum, not their product.
 */
public final class SmallestWord {
  /** Bounds the numberings made, times the graph's size: a few seconds' work. */
  private static final long MAX_WORK = 20_000_000;

  private SmallestWord() {}

  /** Returns a canonical traversal of a connected graph, or none if it is too symmetric to tell. */
  public static Optional<Traversal> find(CanonicalForm form, Graph graph) {
    int rootLabel = IntStream.range(0, graph.vertexCount()).map(graph::label).min().orElseThrow();
    int[] roots =
        IntStream.range(0, graph.vertexCount()).filter(v -> graph.label(v) == rootLabel).toArray();
    long work = (long) roots.length * graph.edgeCount();
    if (work > MAX_WORK) {
      return Optional.empty();
    }
    List<Traversal> tied = new ArrayList<>();
    for (int root : roots) {
      tied.add(new Traversal(form, graph).start(root));
    }
    while (!tied.get(0).isComplete()) {
      long smallest = tied.stream().mapToLong(Traversal::nextDescription).min().orElseThrow();
      tied.removeIf(traversal -> traversal.nextDescription() > smallest);
      for (Traversal traversal : tied) {
        work += (long) traversal.nextEdges().length * graph.edgeCount();
      }
      if (work > MAX_WORK) {
        return Optional.empty();
      }
      tied = advance(tied);
    }
    return Optional.of(tied.get(0));
  }

  private static List<Traversal> advance(List<Traversal> tied) {
    Map<IntBuffer, Traversal> byOutlook = new LinkedHashMap<>();
    for (Traversal traversal : tied) {
      for (int edge : traversal.nextEdges()) {
        traversal.take(edge);
        byOutlook.computeIfAbsent(IntBuffer.wrap(traversal.outlook()), key -> traversal.copy());
        traversal.undo();
      }
    }
    return new ArrayList<>(byOutlook.values());
  }
}

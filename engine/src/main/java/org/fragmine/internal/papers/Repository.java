package org.fragmine.internal.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.Subgraphs;

/**
 * The fragments visited so far, hashed by what does not depend on their numbering and told apart by
 * isomorphism tests. It needs no canonical form, but memory for every node of the search tree.
 *
 * <p>With restricted extensions, the first word of a fragment to arrive must be its canonical one.
 * It is, if one thread visits the tree depth first with siblings in ascending order.
 */
final class Repository implements DuplicateFilter {
  private static final int HASH_ROUNDS = 4;

  private final Map<Long, List<Graph>> bins = new ConcurrentHashMap<>();

  @Override
  public boolean admits(Draft draft, Tally tally) {
    Graph fragment = draft.word().graph();
    List<Graph> bin = bins.computeIfAbsent(hash(fragment), key -> new ArrayList<>(1));
    synchronized (bin) {
      for (Graph known : bin) {
        if (isSame(fragment, bare(known))) {
          tally.add(Tally.Kind.PRUNED_REPOSITORY, 1);
          return false;
        }
      }
      bin.add(bare(fragment));
    }
    return true;
  }

  @Override
  public boolean represents(Draft draft) {
    return true;
  }

  private static boolean isSame(Graph one, Graph other) {
    return one.edgeCount() == other.edgeCount() && Subgraphs.contains(one, other);
  }

  /** A graph keeps its adjacency lists once they are used, which would double the repository. */
  private static Graph bare(Graph graph) {
    return graph.relabel(graph::label, graph::edgeLabel);
  }

  private static long hash(Graph graph) {
    long[] codes = new long[graph.vertexCount()];
    Arrays.setAll(codes, vertex -> scramble(graph.label(vertex)));
    for (int round = 0; round < HASH_ROUNDS; round++) {
      long[] wider = codes.clone();
      for (int edge = 0; edge < graph.edgeCount(); edge++) {
        wider[graph.source(edge)] += scramble(codes[graph.target(edge)] + graph.edgeLabel(edge));
        wider[graph.target(edge)] += scramble(codes[graph.source(edge)] + graph.edgeLabel(edge));
      }
      codes = wider;
    }
    return Arrays.stream(codes).map(Repository::scramble).sum();
  }

  private static long scramble(long value) {
    long product = (value + 1) * 0x9e3779b97f4a7c15L;
    return product ^ (product >>> 29);
  }
}

package org.fragmine.internal.match;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fragmine.internal.graph.Graph;

/** Finds which of many fragments occur in a host, or where. Threads may share it. */
public final class TreeMatcher {
  private final List<Graph> fragments;
  private final ThreadLocal<Walk> firstWalk;
  private final ThreadLocal<Walk> fullWalk;

  public TreeMatcher(List<Graph> fragments, LabelMasks masks) {
    this.fragments = List.copyOf(fragments);
    PrefixTree tree = PrefixTree.of(fragments, masks);
    firstWalk = ThreadLocal.withInitial(() -> Walk.upToTwins(tree));
    fullWalk = ThreadLocal.withInitial(() -> Walk.everywhere(tree));
  }

  /** Returns the indices of the fragments that occur. */
  public BitSet contained(Graph host) {
    Walk walk = firstWalk.get();
    BitSet found = new BitSet(fragments.size());
    try {
      walk.run(
          host,
          fragment -> {
            found.set(fragment);
            walk.retire(fragment);
          });
    } finally {
      found.stream().forEach(walk::restore);
    }
    return found;
  }

  /** Returns the occurrences of each fragment that has any, by the fragment's index. */
  public Map<Integer, Occurrences> occurrences(Graph host) {
    Walk walk = fullWalk.get();
    Map<Integer, Occurrences> found = new HashMap<>();
    try {
      walk.run(
          host,
          fragment -> {
            BitSet vertices = new BitSet(host.vertexCount());
            for (int vertex = 0; vertex < fragments.get(fragment).vertexCount(); vertex++) {
              vertices.set(walk.image(vertex));
            }
            if (!found.computeIfAbsent(fragment, key -> new Occurrences()).add(vertices)) {
              walk.retire(fragment);
            }
          });
    } finally {
      found.keySet().forEach(walk::restore);
    }
    return found;
  }
}

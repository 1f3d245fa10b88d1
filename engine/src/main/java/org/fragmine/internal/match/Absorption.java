package org.fragmine.internal.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fragmine.internal.graph.Graph;

/**
 * Finds the fragments of a list that a larger one of the list contains.
 *
 * <p>All go into one {@link PrefixTree}. From the largest down, each fragment that is still
 * unabsorbed is walked as a host, and absorbs what is found in it. Absorbed fragments need no walk:
 * what they contain, their absorber contains too. The cost is one insertion a fragment and one walk
 * a survivor; no pair of fragments is ever compared.
 */
public final class Absorption {
  /** The absorber of a fragment that no larger one contains. */
  public static final int NONE = -1;

  private Absorption() {}

  /**
   * Returns for each fragment the index of the largest, and then first, fragment that contains it
   * and has more edges. That one is never absorbed itself.
   */
  public static int[] absorbers(List<Graph> fragments, LabelMasks masks) {
    int[] absorbers = new int[fragments.size()];
    Arrays.fill(absorbers, NONE);
    List<List<Integer>> levels = levels(fragments);
    if (levels.size() < 2) {
      return absorbers;
    }
    Walk walk = Walk.upToTwins(PrefixTree.of(fragments, masks));
    for (List<Integer> level : levels.subList(0, levels.size() - 1)) {
      level.forEach(walk::retire);
      for (int host : level) {
        if (absorbers[host] == NONE) {
          walk.run(
              fragments.get(host),
              found -> {
                absorbers[found] = host;
                walk.retire(found);
              });
        }
      }
    }
    return absorbers;
  }

  /** Groups the indices by number of edges, largest first. */
  private static List<List<Integer>> levels(List<Graph> fragments) {
    Map<Integer, List<Integer>> levels = new TreeMap<>(Comparator.reverseOrder());
    for (int index = 0; index < fragments.size(); index++) {
      levels
          .computeIfAbsent(fragments.get(index).edgeCount(), edges -> new ArrayList<>())
          .add(index);
    }
    return new ArrayList<>(levels.values());
  }
}

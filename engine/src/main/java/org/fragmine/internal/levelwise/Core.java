package org.fragmine.internal.levelwise;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.fragmine.internal.graph.Embedder;
import org.fragmine.internal.graph.Graph;

/** The fragments of one level that share a core, each as the part that it adds. */
final class Core<P> {
  private final Graph graph;
  private final Map<P, Frequent> fragments = new ConcurrentHashMap<>();

  Core(Graph graph) {
    this.graph = graph;
  }

  Graph graph() {
    return graph;
  }

  void add(P part, Frequent fragment) {
    fragments.put(part, fragment);
  }

  /**
   * Returns the parts, each in all the places that the core's symmetry allows. Two parts can lie
   * near or far on a symmetric core, and each way is another candidate.
   */
  List<Orbit<P>> orbits(Joining<P> joining) {
    List<int[]> symmetries = new ArrayList<>();
    Embedder.of(graph).forEachGenerator(symmetry -> symmetries.add(symmetry.clone()));
    List<Orbit<P>> orbits = new ArrayList<>();
    Set<P> seen = new HashSet<>();
    fragments.forEach(
        (part, fragment) -> {
          if (seen.add(part)) {
            List<P> places = new ArrayList<>(List.of(part));
            for (int i = 0; i < places.size(); i++) {
              for (int[] symmetry : symmetries) {
                P moved = joining.renumber(places.get(i), symmetry);
                if (seen.add(moved)) {
                  places.add(moved);
                }
              }
            }
            orbits.add(new Orbit<>(fragment, places));
          }
        });
    return orbits;
  }

  /** A fragment, and the equivalent places of the part that it adds to the core. */
  record Orbit<P>(Frequent fragment, List<P> places) {}
}

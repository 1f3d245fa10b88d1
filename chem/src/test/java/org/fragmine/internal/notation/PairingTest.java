package org.fragmine.internal.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fragmine.internal.graph.Graph;

class PairingTest {
  @Property(tries = 500, seed = "1")
  void pairsAsManyAtomsAsBruteForce(@ForAll long seed) {
    Random random = new Random(seed);
    Graph.Builder builder = new Graph.Builder();
    for (int size = 2 + random.nextInt(11); builder.vertexCount() < size; ) {
      int atom = builder.addVertex(0);
      for (int other = 0; other < atom; other++) {
        if (random.nextInt(size) < 3) {
          builder.addEdge(other, atom, 0);
        }
      }
    }
    Graph graph = builder.build();
    boolean[] usable = new boolean[graph.edgeCount()];
    Arrays.fill(usable, true);

    Pairing pairing = new Pairing(graph, usable);
    for (int atom = 0; atom < graph.vertexCount(); atom++) {
      if (!pairing.isPaired(atom)) {
        pairing.augment(atom, other -> true);
      }
    }

    long pairs = IntStream.range(0, usable.length).filter(pairing::joins).count();
    assertThat(pairs).isEqualTo(mostPairs(graph, 0, 0));
    assertThat(IntStream.range(0, graph.vertexCount()).filter(pairing::isPaired).count())
        .isEqualTo(2 * pairs);
  }

  private static int mostPairs(Graph graph, int edge, int taken) {
    if (edge == graph.edgeCount()) {
      return 0;
    }
    int ends = (1 << graph.source(edge)) | (1 << graph.target(edge));
    int without = mostPairs(graph, edge + 1, taken);
    return (taken & ends) != 0
        ? without
        : Math.max(without, 1 + mostPairs(graph, edge + 1, taken | ends));
  }
}

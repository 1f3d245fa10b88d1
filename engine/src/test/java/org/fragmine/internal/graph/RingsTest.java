package org.fragmine.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fragmine.internal.oracle.PlainRings;
import org.fragmine.internal.oracle.RandomGraphs;
import org.junit.jupiter.api.Test;

class RingsTest {
  @Property(tries = 1000, seed = "1")
  void agreesWithListingEveryCycle(@ForAll long seed) {
    Random random = new Random(seed);
    RandomGraphs graphs = new RandomGraphs(random);
    Graph graph = graphs.mutate(graphs.connected(3 + random.nextInt(8), random.nextInt(6)), 2);
    int min = 3 + random.nextInt(5);
    RingRange range = new RingRange(min, min + random.nextInt(4));

    Graph marked = Rings.mark(graph, range);
    Graph part = marked.retain(vertex -> vertex > 0);

    assertThat(marked).isEqualTo(PlainRings.mark(graph, range));
    assertThat(Rings.complete(part, range)).isEqualTo(PlainRings.complete(part, range));
  }

  @Test
  void marksALargeCageWithoutListingItsCycles() {
    Graph marked = Rings.mark(grid(12), new RingRange(3, 100));

    assertThat(IntStream.range(0, marked.edgeCount())).allMatch(marked::isRingEdge);
  }

  @Test
  void refusesARangeThatExplodes() {
    // A grid has no odd cycle, and very many paths of this length.
    assertThatThrownBy(() -> Rings.mark(grid(12), new RingRange(41, 41)))
        .isInstanceOf(RingLimitException.class)
        .hasMessageContaining("lower the smallest ring size");
  }

  private static Graph grid(int side) {
    Graph.Builder grid = new Graph.Builder();
    for (int i = 0; i < side * side; i++) {
      grid.addVertex(0);
      if (i % side > 0) {
        grid.addEdge(i - 1, i, 1);
      }
      if (i >= side) {
        grid.addEdge(i - side, i, 1);
      }
    }
    return grid.build();
  }
}

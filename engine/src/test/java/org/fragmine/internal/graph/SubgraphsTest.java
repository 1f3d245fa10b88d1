package org.fragmine.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fragmine.internal.oracle.RandomGraphs;
import org.fragmine.internal.oracle.Shape;
import org.fragmine.internal.oracle.Skeletons;
import org.junit.jupiter.api.Test;

class SubgraphsTest {
  @Property(tries = 1000, seed = "1")
  void agreesWithBruteForce(@ForAll long seed) {
    Random random = new Random(seed);
    RandomGraphs graphs = new RandomGraphs(random);
    Graph donor = graphs.connected(3 + random.nextInt(6), random.nextInt(4));
    Graph fragment = RandomGraphs.piece(donor, random.nextInt(8), random);
    Graph host = graphs.mutate(donor, random.nextInt(4));

    assertThat(Subgraphs.contains(host, fragment)).isEqualTo(Shape.contains(host, fragment));
  }

  @Test
  void failsOnAStarWithoutTryingEveryOrder() {
    Graph host = Skeletons.parse("S" + "(F)".repeat(16) + "CC");

    assertThat(Subgraphs.contains(host, Skeletons.parse("S" + "(F)".repeat(16) + "O"))).isFalse();
  }
}

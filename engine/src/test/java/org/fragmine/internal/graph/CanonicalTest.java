package org.fragmine.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fragmine.internal.oracle.RandomGraphs;
import org.fragmine.internal.oracle.Shape;
import org.fragmine.internal.oracle.Skeletons;
import org.junit.jupiter.api.Test;

class CanonicalTest {
  @Property(tries = 1000, seed = "1")
  void isTheSameGraphUnderEveryNumbering(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = new RandomGraphs(random).connected(1 + random.nextInt(9), random.nextInt(6));

    Graph form = Canonical.form(graph);

    assertThat(Shape.of(form)).isEqualTo(Shape.of(graph));
    assertThat(Canonical.form(RandomGraphs.shuffle(graph, random))).isEqualTo(form);
  }

  @Property(tries = 200, seed = "2")
  void dependsOnTheOrderOfLabelsAndNotOnTheirValues(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = new RandomGraphs(random).connected(2 + random.nextInt(12), random.nextInt(4));
    Graph stretched = graph.relabel(v -> 7 * graph.label(v) + 3, e -> 5 * graph.edgeLabel(e) + 1);

    assertThat(Canonical.order(stretched)).isEqualTo(Canonical.order(graph));
  }

  @Test
  void copesWithSymmetryAndWithTiesThatAreNone() {
    // All vertices of the first graph have three neighbours, yet they are not all symmetric.
    List<Graph> graphs =
        List.of(
            Skeletons.parse("C12C3C1C1C4C(C14)C23"),
            Skeletons.CUBANE,
            Skeletons.parse("S" + "(c1ccccc1)".repeat(16)),
            Skeletons.parse("C1" + "C(F)(F)".repeat(30) + "C1"));
    Random random = new Random(3);
    for (Graph graph : graphs) {
      for (int i = 0; i < 5; i++) {
        assertThat(Canonical.form(RandomGraphs.shuffle(graph, random)))
            .isEqualTo(Canonical.form(graph));
      }
    }
  }

  @Test
  void refusesADisconnectedGraph() {
    for (String text : List.of("C.C", "CC.CC", "CCC.C", "C1CC1.CC", "C1CC1.C1CC1")) {
      assertThatIllegalArgumentException().isThrownBy(() -> Canonical.form(Skeletons.parse(text)));
    }
  }
}

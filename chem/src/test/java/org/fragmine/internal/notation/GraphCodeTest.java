package org.fragmine.internal.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fragmine.internal.graph.Canonical;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.molecule.BadRecordException;
import org.fragmine.internal.read.GraphLabels;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GraphCodeTest {
  @Property(tries = 300, seed = "1")
  void readsWhatWasWritten(@ForAll long seed) throws BadRecordException {
    Random random = new Random(seed);
    Graph.Builder builder = new Graph.Builder();
    for (int size = 1 + random.nextInt(14); builder.vertexCount() < size; ) {
      int vertex = builder.addVertex(random.nextInt(13));
      int parent = vertex == 0 ? -1 : random.nextInt(vertex);
      for (int other = 0; other < vertex; other++) {
        if (other == parent || random.nextInt(12) == 0) {
          builder.addEdge(other, vertex, random.nextInt(3) | (random.nextInt(2) * Graph.RING));
        }
      }
    }
    Graph graph = builder.build();
    String code = new CodeWriter(GraphLabels.NUMBERS).text(graph);
    assertThat(GraphCode.parse(code, Integer::parseInt)).as(code).isEqualTo(Canonical.form(graph));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "[1",
        "[]",
        "[1][2]",
        "[1]1",
        "[1](1[2]",
        "[1]1[2])",
        "[1]1{0}",
        "[1]1[2]1{0}",
        "[1]1[2]1[3]1{7}",
        "[1]1[2]1[3]1{0}1{0}",
        "[1](1[2]1[3])1{2}",
        "[%zz]",
        "CCO"
      })
  void refusesWhatIsNoCode(String text) {
    assertThatThrownBy(() -> GraphCode.parse(text, label -> 0))
        .isInstanceOf(BadRecordException.class);
  }
}

package org.fragmine.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fragmine.internal.graph.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GraphFileTest {
  private static List<String> graphs(String text) {
    return Reading.of("standard input", text).records().stream()
        .map(
            record ->
                Objects.toString(record.graph(), "line " + record.line() + ": " + record.problem()))
        .toList();
  }

  private static String vertices(int count) {
    return IntStream.range(0, count).mapToObj(i -> "v " + i + " 6\n").collect(Collectors.joining());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t # 0\nv 0 6\nv 1 8\ne 0 1 2\n",
        "t # 0\nv 0 6\nv 1 8\ne 0 1 2\nt # -1\n",
        "t # 7\r\nv 10 6\r\nv 3 8\r\ne 10 3 2",
        "t # 0\nv 1 6\nv 0 8\ne 1 0 2",
        "t # 0\nv a 06\nv b 8\ne a b 2\n",
        "# made by hand\nT 0\n\n  V\t0\t6 \nV 1 8 # oxygen\nU 0 1 2\n",
        "t # 0 * 12\nv 0 6\nv 1 8\ne 0 1 2\nx 1 2 3\n",
        "v 0 6\nv 1 8\ne 0 1 2\n"
      })
  void formsGiveTheCleanGraph(String text) {
    assertThat(graphs(text)).containsExactly("[6, 8] 0-1:2");
  }

  @Test
  void emptyAndDisconnectedGraphsCount() {
    String text = "t # 4\nt # first one\nv 0 1\nv 1 1\nt\nt # -1\n";
    assertThat(graphs(text)).containsExactly("[]", "[1, 1]", "[]");
    assertThat(Reading.of("g.gspan", text).ids()).containsExactly("4", "first one", "3");
  }

  @Test
  void textLabelsSortByTextAfterNumbers() {
    Reading reading =
        Reading.of("g", "t # 0\nv 0 O\nv 1 C\nv 2 10\nv 3 9\nv 4 99999999999\ne 0 1 double\n");
    Graph graph = reading.records().get(0).graph();
    assertThat(IntStream.range(0, 5).map(graph::label).sorted().mapToObj(reading.labels()::text))
        .containsExactly("9", "10", "99999999999", "C", "O");
    assertThat(reading.labels().text(graph.label(0))).isEqualTo("O");
    assertThat(graph.edgeLabel(0))
        .isEqualTo(reading.labels().label("double"))
        .isLessThan(Graph.RING);
    assertThat(reading.labels().label("N")).isEqualTo(-1);
  }

  @ParameterizedTest
  @CsvSource({
    "e 1 1 2, a self-loop at vertex 1",
    "e 1 0 3, a repeated edge",
    "e 0 5 1, an edge to the unknown vertex 5",
    "v 1 7, vertex 1 is given twice",
    "v 2, 'a vertex needs an id and a label, as in ''v 0 6'''",
    "v 2 6 7, more than one label; a label has no blanks",
    "what, 'a line must start with t, v or e'"
  })
  void aBadLineRejectsItsGraphAlone(String line, String why) {
    assertThat(graphs("t # 0\nv 0 6\nv 1 8\ne 0 1 2\n" + line + "\nv 9 9\nt # 1\nv 0 7\n"))
        .containsExactly("line 5: " + why, "[7]");
  }

  @Test
  void largeGraphsAreCheckedToo() {
    assertThat(graphs("t # 0\n" + vertices(100) + "e 3 99 1\ne 99 3 1\n"))
        .containsExactly("line 103: a repeated edge");
    assertThat(graphs("t # 0\n" + vertices(Graph.MAX_VERTICES + 1)))
        .containsExactly("line 10002: more than 10000 vertices");
  }

  @Test
  void graphsHaveNoClassColumn() {
    assertThatThrownBy(() -> Reading.withClass("g.gspan", "t # 0\nv 0 6\n", "y"))
        .hasMessageContaining("Leave out --class-column");
  }
}

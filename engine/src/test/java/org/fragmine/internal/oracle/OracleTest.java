package org.fragmine.internal.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fragmine.internal.oracle.Skeletons.parse;
import static org.fragmine.internal.oracle.Skeletons.parseAll;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.RingRange;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Database;
import org.fragmine.internal.search.ReportKind;
import org.junit.jupiter.api.Test;

/** Checks the oracle itself on results that can be worked out on paper. */
class OracleTest {
  private static Map<Shape, List<Integer>> mine(String rows, Constraints constraints) {
    return Case.of(rows, Database.of(parseAll(rows)), constraints).expected();
  }

  private static Shape shape(String text) {
    return Shape.of(parse(text));
  }

  @Test
  void ethanolAndEthylamineShareOneBond() {
    assertThat(mine("CCO CCN", Constraints.of(ReportKind.CLOSED, 1)))
        .isEqualTo(
            Map.of(shape("CC"), List.of(0, 1), shape("OCC"), List.of(0), shape("NCC"), List.of(1)));
    assertThat(mine("CCO CCN", Constraints.of(ReportKind.MAXIMAL, 1)))
        .containsOnlyKeys(shape("CCO"), shape("CCN"));
  }

  @Test
  void tetrahedraneHoldsTheNineConnectedGraphsOnTwoToFourVertices() {
    assertThat(mine("C12C3C1C23", Constraints.of(ReportKind.ALL, 1))).hasSize(9);
  }

  @Test
  void aFragmentAtTheSizeLimitIsClosed() {
    assertThat(mine("CCCCC", Constraints.of(ReportKind.CLOSED, 1).withSize(2, 3, 9)))
        .containsOnlyKeys(shape("CCC"));
  }

  @Test
  void decalinHasOneRingOrTwo() {
    var constraints = Constraints.of(ReportKind.ALL, 1).withRings(new RingRange(5, 6));
    assertThat(mine("C1CCC2CCCCC2C1", constraints).keySet())
        .extracting(shape -> shape.graph().edgeCount())
        .containsExactlyInAnyOrder(6, 11);
  }

  @Test
  void norbornaneHasASixRingThatSparesTheBridge() {
    Graph marked = PlainRings.mark(Skeletons.NORBORNANE, new RingRange(6, 6));
    assertThat(IntStream.range(0, marked.edgeCount()).filter(marked::isRingEdge)).hasSize(6);
  }

  @Test
  void shapesIgnoreNumberingAlone() {
    assertThat(Shape.of(RandomGraphs.shuffle(Skeletons.CUBANE, new Random(1))))
        .isEqualTo(Shape.of(Skeletons.CUBANE));
    assertThat(Shape.of(Skeletons.ANTHRACENE)).isNotEqualTo(Shape.of(Skeletons.PHENANTHRENE));
    assertThat(Shape.of(Skeletons.DECALIN)).isNotEqualTo(shape("C1CCCC1C1CCCC1"));
  }

  @Test
  void aMinerThatFindsNothingFailsMostCases() {
    List<Case> cases =
        IntStream.range(0, 10)
            .mapToObj(seed -> Cases.random(Family.MUTANTS, seed))
            .flatMap(List::stream)
            .toList();
    List<Case> solvable = cases.stream().filter(task -> !task.expected().isEmpty()).toList();
    assertThat(solvable).hasSizeGreaterThan(cases.size() / 2);
    assertThatThrownBy(() -> solvable.get(0).check((rows, limits, sink, control) -> {}, 1))
        .hasMessageContaining("missing");
  }
}

package org.fragmine.internal.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fragmine.internal.papers.Variant.Duplicates.CANONICAL;
import static org.fragmine.internal.papers.Variant.Duplicates.REPOSITORY;
import static org.fragmine.internal.papers.Variant.PerfectPruning.FULL;
import static org.fragmine.internal.papers.Variant.PerfectPruning.OFF;
import static org.fragmine.internal.papers.Variant.PerfectPruning.PARTIAL;
import static org.fragmine.internal.papers.Variant.RingStrategy.FILTER;
import static org.fragmine.internal.papers.Variant.RingStrategy.MERGE;
import static org.fragmine.internal.papers.Variant.RingStrategy.REORDER;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fragmine.internal.code.CanonicalForm;
import org.fragmine.internal.code.LabelOrder;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.RingRange;
import org.fragmine.internal.oracle.Case;
import org.fragmine.internal.oracle.Shape;
import org.fragmine.internal.oracle.Skeletons;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Control;
import org.fragmine.internal.search.Counters;
import org.fragmine.internal.search.Database;
import org.fragmine.internal.search.FragmentSink;
import org.fragmine.internal.search.Miner;
import org.fragmine.internal.search.ReportKind;
import org.junit.jupiter.api.Test;

/** Each rule must save the work that the papers say it saves, and its counter must show it. */
class PruningRulesTest {
  private static final Constraints CLOSED = Constraints.of(ReportKind.CLOSED, 2);
  private static final Constraints RINGS = CLOSED.withRings(new RingRange(5, 6));
  private static final Variant PLAIN = new Variant(CANONICAL, false, OFF, FILTER);
  private static final String PHENOLS = "Oc1ccccc1 Oc1ccc(C)cc1 Oc1ccccc1O";

  private static Miner moss(Variant variant) {
    return new PaperMiner(CanonicalForm.BREADTH_FIRST, variant);
  }

  private static Counters count(String molecules, Constraints constraints, Variant variant) {
    Case task = Case.of(molecules, Database.of(Skeletons.parseAll(molecules)), constraints);
    Control control = new Control(1);
    assertThat(task.run(moss(variant), control, () -> {})).isEqualTo(task.expected());
    return control.counters();
  }

  @Test
  void siblingPruningTakesOverPartOfTheCanonicalFormTest() {
    Counters without = count(PHENOLS, CLOSED, PLAIN);
    Counters with = count(PHENOLS, CLOSED, new Variant(CANONICAL, true, OFF, FILTER));
    long siblings = with.get("pruned_by_equivalent_sibling");
    assertThat(siblings).isPositive();
    assertThat(siblings + with.get(Counters.PRUNED_CANONICAL))
        .isEqualTo(without.get(Counters.PRUNED_CANONICAL));
  }

  @Test
  void theRepositoryPrunesWhatTheCanonicalFormDoes() {
    Counters repository = count(PHENOLS, CLOSED, new Variant(REPOSITORY, false, OFF, FILTER));
    assertThat(repository.get("pruned_by_repository"))
        .isPositive()
        .isEqualTo(count(PHENOLS, CLOSED, PLAIN).get(Counters.PRUNED_CANONICAL));
  }

  @Test
  void everyFragmentMadeIsVisitedOrPruned() {
    Counters counters = count(PHENOLS, CLOSED, new Variant(CANONICAL, true, PARTIAL, FILTER));
    long pruned =
        counters.snapshot().keySet().stream()
            .filter(name -> name.startsWith("pruned_by_"))
            .mapToLong(counters::get)
            .sum();
    assertThat(counters.get(Counters.NODES) + pruned).isEqualTo(counters.get(Counters.FRAGMENTS));
  }

  @Test
  void fullPerfectExtensionPruningVisitsLessThanPartial() {
    String molecules = "CCS(=O)CN CCS(=O)N CS(=O)(O)N CCS(=O)(O)CN";
    long off = count(molecules, CLOSED, PLAIN).get(Counters.NODES);
    Counters partial = count(molecules, CLOSED, new Variant(CANONICAL, false, PARTIAL, FILTER));
    Counters full = count(molecules, CLOSED, new Variant(CANONICAL, false, FULL, FILTER));
    assertThat(partial.get(Counters.NODES)).isLessThan(off);
    assertThat(full.get(Counters.NODES)).isLessThan(partial.get(Counters.NODES));
  }

  @Test
  void mergingSeesAtOnceThatCyclopentaneAndCyclohexaneShareNoRing() {
    String molecules = "C1CCCC1 C1CCCCC1";
    Counters merge = count(molecules, RINGS, new Variant(CANONICAL, false, OFF, MERGE));
    assertThat(merge.get(Counters.NODES)).isEqualTo(1);
    assertThat(merge.get("pruned_by_ring_merging")).isEqualTo(1);
    assertThat(count(molecules, RINGS, PLAIN).get("pruned_by_unclosable_ring")).isPositive();
  }

  @Test
  void reorderingKeepsBothFormsOfAnAlmostSymmetricRing() {
    String molecules = "N1CC=CCC1 N1CC=CCC1";
    Counters counters = count(molecules, RINGS, new Variant(CANONICAL, true, OFF, REORDER));
    int nitrogenAndCarbon = 2;
    assertThat(counters.get(Counters.NODES)).isEqualTo(nitrogenAndCarbon + 2);
  }

  @Test
  void aStarDoesNotCostThePermutationsOfItsLeaves() {
    Graph star = Skeletons.parse("S" + "(F)".repeat(30));
    Case task =
        new Case(
            "star",
            Database.of(List.of(star, star)),
            CLOSED,
            Map.of(Shape.of(star), List.of(0, 1)));
    task.check(moss(PLAIN), 1);
    task.check(new PaperMiner(CanonicalForm.DEPTH_FIRST, PLAIN), 1);
  }

  @Test
  void aVariantThatWouldLoseFragmentsDoesNotRun() {
    assertThatThrownBy(
            () ->
                count(
                    PHENOLS,
                    CLOSED.withReport(ReportKind.ALL),
                    new Variant(CANONICAL, false, FULL, FILTER)))
        .hasMessageContaining("would lose fragments");
  }

  @Test
  void aFailureInTheSinkReachesTheCaller() {
    FragmentSink full =
        found -> {
          throw new IllegalStateException("disk full");
        };
    Database phenols = Database.of(Skeletons.parseAll(PHENOLS));
    assertThatThrownBy(() -> moss(PLAIN).mine(phenols, CLOSED, full, new Control(3)))
        .hasMessage("disk full");
  }

  @Test
  void labelsBeyondACodeWordsRoomAreRefused() {
    Graph.Builder builder = new Graph.Builder();
    builder.addVertex(0);
    Graph vertex = builder.build();
    Database many =
        Database.of(
            IntStream.range(0, LabelOrder.MAX_LABELS)
                .mapToObj(label -> vertex.relabel(only -> label, edge -> 0))
                .toList());
    assertThatThrownBy(() -> moss(PLAIN).mine(many, CLOSED, found -> {}, new Control(1)))
        .isInstanceOf(TooManyLabelsException.class);
  }
}

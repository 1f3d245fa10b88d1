package org.fragmine.internal.rings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fragmine.internal.code.CanonicalForm;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.RingRange;
import org.fragmine.internal.oracle.Case;
import org.fragmine.internal.oracle.Skeletons;
import org.fragmine.internal.papers.PaperMiner;
import org.fragmine.internal.papers.Variant;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Database;
import org.fragmine.internal.search.ReportKind;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The counter-examples of docs/rings.md. */
class RingOrderTest {
  private static final Variant REORDER =
      new Variant(
          Variant.Duplicates.CANONICAL,
          false,
          Variant.PerfectPruning.OFF,
          Variant.RingStrategy.REORDER);

  @ParameterizedTest
  @CsvSource({"C1CCC2CCCCC2C1", "C1CC2CCC1C2"})
  void thePublishedTestIsEnoughForDecalinAndNorbornane(String smiles) {
    Graph molecule = Skeletons.parse(smiles);
    RingRange range = new RingRange(3, 8);
    assertThat(PublishedReordering.reports(molecule, range, true)).isEqualTo(1);
    assertThat(PublishedReordering.reports(molecule, range, false)).isPositive();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "[1.1.1]propellane, C123CC1(C2)C3,   3, 8, 2",
    "[3.1.1]propellane, C123CCCC1(C2)C3, 5, 6, 2"
  })
  void theRingOrderMendsThePublishedTest(
      String name, String smiles, int min, int max, int reports) {
    Graph molecule = Skeletons.parse(smiles);
    RingRange range = new RingRange(min, max);
    assertThat(PublishedReordering.reports(molecule, range, true)).isEqualTo(reports);
    Case.of(
            name,
            Database.of(List.of(molecule)),
            Constraints.of(ReportKind.ALL, 1).withRings(range))
        .check(new PaperMiner(CanonicalForm.BREADTH_FIRST, REORDER), 1);
  }
}

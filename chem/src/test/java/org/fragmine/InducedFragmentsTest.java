package org.fragmine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class InducedFragmentsTest {
  private static final List<String> ETHERS =
      List.of("COC", "C1OC1", "C1CCOC1", "CCCCO", "C1OC1COC");
  private static final FragmentTable TABLE =
      Fragmine.mine(
          VariableChainsTest.molecules(ETHERS),
          Query.all().minSupport(Threshold.count(1)).with("algorithm", "agm").withMembers());

  @Test
  void anEpoxideIsNoInducedEther() {
    Fragment ether = TABLE.stream().filter(row -> row.smarts().equals("C-O-C")).findAny().get();

    assertThat(ether.members()).containsExactly("COC", "C1CCOC1", "C1OC1COC");
    assertThat(ether.value("matching")).isEqualTo("algorithm=agm");
  }

  @Test
  void matchReproducesTheMembers() {
    FragmentMatcher matcher = Fragmine.matcher(Fragments.of(TABLE));

    for (int row = 0; row < TABLE.size(); row++) {
      int fragment = row;
      assertThat(ETHERS)
          .filteredOn(smiles -> matcher.match(smiles).contains(fragment))
          .as(TABLE.get(row).smarts())
          .isEqualTo(TABLE.get(row).members());
    }
  }

  @Test
  void filterSetsInducedRowsAside() {
    assertThat(Fragmine.filterClosed(Fragments.of(TABLE)).rejected())
        .hasSize(TABLE.size())
        .allMatch(row -> row.reason().contains("induced fragments"));
  }
}

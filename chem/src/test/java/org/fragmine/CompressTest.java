package org.fragmine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompressTest {
  private static final Molecules AMINES =
      VariableChainsTest.molecules(List.of("NCc1ccccc1", "NCCc1ccccc1", "NCCCc1ccccc1"));

  @ParameterizedTest
  @NullSource
  @ValueSource(strings = "3-8")
  void findsTheSteroidSkeleton(String rings) {
    Path steroids = Path.of(System.getProperty("fragmine.shared"), "data", "steroids.smi");
    assumeTrue(Files.exists(steroids));

    Fragment best =
        Fragmine.compress(Molecules.read(steroids), Query.closed().with("rings", rings)).get(0);

    assertThat(best.smarts()).isEqualTo(smarts("CC12CCC3c4ccccc4CCC3C1CCC2", rings));
    assertThat(best.value("instances")).isEqualTo(14);
  }

  @Test
  void eachRoundFindsAnotherScaffoldOfTheDrugs() {
    Path drugs = Path.of(System.getProperty("fragmine.root"), "examples", "drugs.smi");
    Query query = Query.closed().rings(3, 8).minAtoms(8).with("rounds", "5").with("results", "1");

    FragmentTable table = Fragmine.compress(Molecules.read(drugs), query);

    assertThat(table).map(row -> row.value("round")).containsExactly(1, 2, 3, 4, 5);
    assertThat(table.stream().map(row -> -(Double) row.value("compression")).toList()).isSorted();
    assertThat(table)
        .map(Fragment::smarts)
        .contains(
            smarts("O=C1CN=C(c2ccccc2)c2ccccc2N1", "3-8"),
            smarts("CC1(C)SC2C(N)C(=O)N2C1C(=O)O", "3-8"));
  }

  @Test
  void variableChainsAreCompressedToo() {
    Fragment best = Fragmine.compress(AMINES, Query.closed().with("chains", "true")).get(0);

    assertThat(List.of(best.smiles(), best.value("instances"), best.value("chain_lengths")))
        .isEqualTo(List.of("N[CH2:1]c1ccccc1", 3, "1..3"));
  }

  @Test
  void anEmptyResultIsExplained() {
    FragmentTable table =
        Fragmine.compress(VariableChainsTest.molecules(List.of("CCO", "N")), Query.closed());

    assertThat(table).isEmpty();
    assertThat(table.warnings()).singleElement().asString().contains("shorten the description");
  }

  @ParameterizedTest
  @CsvSource({"core,CN", "report,all", "algorithm,fsg"})
  void anOptionOfMiningIsRefusedByName(String option, String value) {
    assertThatThrownBy(() -> Fragmine.compress(AMINES, Query.closed().with(option, value)))
        .isInstanceOf(FragmineException.class)
        .hasMessageStartingWith("--" + option + " does not apply");
  }

  @Test
  void miningRefusesAnOptionOfCompression() {
    assertThatThrownBy(() -> Fragmine.mine(AMINES, Query.closed().with("rounds", "2")))
        .isInstanceOf(FragmineException.class)
        .hasMessageStartingWith("--rounds");
  }

  /** Returns the SMARTS of a whole molecule. */
  private static String smarts(String smiles, String rings) {
    Molecules one = VariableChainsTest.molecules(List.of(smiles));
    return Fragmine.mine(one, Query.closed().with("rings", rings)).get(0).smarts();
  }
}

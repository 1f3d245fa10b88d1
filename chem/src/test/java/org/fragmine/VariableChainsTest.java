package org.fragmine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smarts.SmartsPattern;
import org.openscience.cdk.smiles.SmilesParser;

class VariableChainsTest {
  private static final Query CHAINS =
      Query.closed().minSupport(Threshold.count(2)).with("chains", "true").withMembers();

  /** Linkers of several lengths, and what is no chain: branched, cyclic, charged or unsaturated. */
  private static final List<String> LINKED =
      List.of(
          "NCc1ccccc1",
          "NCCc1ccccc1",
          "NCCCCc1ccccc1.Cl",
          "NC([2H])([2H])Cc1ccccc1O",
          "NC(C)c1ccccc1",
          "N[CH]c1ccccc1",
          "N[CH-]Cc1ccccc1",
          "NC=Cc1ccccc1",
          "NC1CC1c1ccccc1",
          "OCCNCCCO",
          "OCNCCCCCO",
          "CCCCC(=O)OCC",
          "CCC(=O)OCCCCl");

  @TempDir Path folder;

  @Test
  void homologuesShareOneRowWithTheRangeOfLengths() {
    FragmentTable table =
        Fragmine.mine(molecules(LINKED.subList(0, 3)), CHAINS.minSupport(Threshold.count(3)));

    assertThat(table).hasSize(1);
    assertThat(table.get(0).smiles()).isEqualTo("N[CH2:1]c1ccccc1");
    assertThat(table.get(0).value("chain_lengths")).isEqualTo("1..4");
    assertThat(table.get(0).atoms()).isEqualTo(8);
    assertThat(table.get(0).value("matching")).isEqualTo("chains");
  }

  @Test
  void theLengthsAreInTheOrderOfTheNumbersInTheSmiles() {
    Fragment fragment = Fragmine.mine(molecules(List.of("OCNCCCS", "OCCNCCCS")), CHAINS).get(0);

    assertThat(fragment.smiles() + " " + fragment.value("chain_lengths"))
        .isIn("O[CH2:1]N[CH2:2]S 1..2 3", "S[CH2:1]N[CH2:2]O 3 1..2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "report=all",
        "rings=3-8",
        "rings=3-8 ring-atoms=any ring-bonds=any",
        "atoms=any",
        "atoms=element bonds=any",
        "atoms=element,charge exclude-elements=O"
      })
  void cdkFindsEachSmartsInTheCountedMolecules(String options) throws CDKException {
    SmilesParser parser = new SmilesParser(SilentChemObjectBuilder.getInstance());
    List<IAtomContainer> targets = new ArrayList<>();
    for (String smiles : LINKED) {
      targets.add(parser.parseSmiles(smiles));
    }
    FragmentTable table = Fragmine.mine(molecules(LINKED), with(options));

    assertThat(table).anyMatch(fragment -> fragment.smarts().startsWith("[$("));
    for (Fragment fragment : table) {
      SmartsPattern pattern = SmartsPattern.create(fragment.smarts());
      assertThat(
              IntStream.range(0, targets.size())
                  .filter(i -> pattern.matches(targets.get(i)))
                  .toArray())
          .as(fragment.smarts())
          .isEqualTo(fragment.memberIndices());
      assertThat(parser.parseSmiles(fragment.smiles()).getAtomCount()).isEqualTo(fragment.atoms());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"report=closed", "rings=5-6", "largest-component=true min-atoms=1"})
  void matchReproducesTheMembersFromASavedTable(String options) {
    FragmentTable table = Fragmine.mine(molecules(LINKED), with(options));
    table.write(folder.resolve("chains.csv"));
    FragmentMatcher matcher = Fragmine.matcher(Fragments.read(folder.resolve("chains.csv")));

    assertThat(matcher.rejected()).isEmpty();
    List<Matches> matches = LINKED.stream().map(matcher::match).toList();
    for (int row = 0; row < table.size(); row++) {
      int fragment = row;
      assertThat(
              IntStream.range(0, LINKED.size())
                  .filter(i -> matches.get(i).contains(fragment))
                  .toArray())
          .as(table.get(row).smarts())
          .isEqualTo(table.get(row).memberIndices());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"moss", "gspan", "fsg"})
  void everyAlgorithmGivesTheSameRows(String algorithm) {
    assertThat(Fragmine.mine(molecules(LINKED), CHAINS.with("algorithm", algorithm)))
        .map(Fragment::smarts)
        .isEqualTo(
            Fragmine.mine(molecules(LINKED), CHAINS).stream().map(Fragment::smarts).toList());
  }

  @Test
  void aChainInTheCoreStandsForAnyLength() {
    FragmentTable table = Fragmine.mine(molecules(LINKED), CHAINS.core("NCCCCCCc1ccccc1"));

    assertThat(table).map(Fragment::memberIndices).containsExactly(new int[] {0, 1, 2, 3});
  }

  @Test
  void filterSetsChainRowsAside() {
    FragmentTable table = Fragmine.mine(molecules(LINKED), CHAINS);

    assertThat(Fragmine.filterClosed(Fragments.of(table)).rejected())
        .hasSize(table.size())
        .allMatch(row -> row.reason().contains("variable chains"));
  }

  @Test
  void labelledGraphsHaveNoChains() throws IOException {
    Path graphs = Files.writeString(folder.resolve("a.gspan"), "t # 0\nv 0 6\nv 1 6\ne 0 1 1\n");

    assertThatThrownBy(() -> Fragmine.mine(Molecules.read(graphs), CHAINS))
        .isInstanceOf(FragmineException.class)
        .hasMessageContaining("--chains");
  }

  private static Query with(String options) {
    Query query = CHAINS;
    for (String option : options.split(" ")) {
      query = query.with(option.split("=")[0], option.split("=")[1]);
    }
    return query;
  }

  static Molecules molecules(List<String> structures) {
    Molecules.Builder builder = Molecules.builder();
    structures.forEach(smiles -> builder.add(smiles, smiles));
    return builder.build();
  }
}

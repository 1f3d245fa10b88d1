package org.fragmine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.graph.ConnectivityChecker;
import org.openscience.cdk.graph.Cycles;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smarts.SmartsPattern;
import org.openscience.cdk.smiles.SmilesParser;

/** CDK finds each SMARTS in the counted molecules and no others, and accepts each SMILES. */
class CdkAgreesTest {
  private static final List<String> ATOMS =
      List.of(
          "element,aromaticity",
          "element",
          "aromaticity",
          "charge",
          "any",
          "element,charge",
          "aromaticity,charge",
          "element,aromaticity,charge");
  private static final List<String> BONDS_AND_RINGS =
      List.of(
          "max-bonds=4",
          "max-bonds=4 bonds=any",
          "rings=3-8",
          "rings=3-8 bonds=any",
          "rings=3-8 ring-atoms=any",
          "rings=3-8 ring-bonds=any",
          "rings=3-8 ring-atoms=any ring-bonds=any");
  private static final List<String> OTHERS =
      List.of("", "exclude-elements=N,Cl", "aromaticity=as-written", "largest-component");

  private final SmilesParser parser = new SmilesParser(SilentChemObjectBuilder.getInstance());

  static List<String> matchingOptions() {
    List<String> options = new ArrayList<>();
    for (String atoms : ATOMS) {
      for (String bonds : BONDS_AND_RINGS) {
        for (String other : OTHERS) {
          options.add("atoms=" + atoms + " " + bonds + " " + other);
        }
      }
    }
    return options;
  }

  @ParameterizedTest
  @MethodSource("matchingOptions")
  void underEachMatching(String options) throws CDKException {
    check("min-support=1 min-atoms=1 " + options);
  }

  @Test
  void onEveryPieceOfEveryRing() throws CDKException {
    check("min-support=1 report=all max-bonds=11");
  }

  private void check(String options) throws CDKException {
    List<IAtomContainer> molecules = new ArrayList<>();
    for (String smiles : Samples.AWKWARD) {
      molecules.add(prepare(smiles, options));
    }
    FragmentTable table =
        Fragmine.mine(Samples.of(Samples.AWKWARD), Samples.query(options).withMembers());
    assertThat(table.rejected()).isEmpty();
    assertThat(table.stream().map(Fragment::smarts)).isNotEmpty().doesNotHaveDuplicates();
    for (Fragment fragment : table) {
      SmartsPattern pattern = SmartsPattern.create(fragment.smarts()).setPrepare(false);
      int[] hits =
          IntStream.range(0, molecules.size())
              .filter(i -> pattern.matches(molecules.get(i)))
              .toArray();
      assertThat(hits).as(fragment.smarts()).isEqualTo(fragment.memberIndices());
      IAtomContainer drawn = parser.parseSmiles(fragment.smiles());
      assertThat(drawn.getAtomCount()).isEqualTo(fragment.atoms());
      assertThat(drawn.getBondCount()).isEqualTo(fragment.bonds());
    }
  }

  private IAtomContainer prepare(String smiles, String options) throws CDKException {
    IAtomContainer molecule = parser.parseSmiles(smiles);
    if (options.contains("largest-component")) {
      IAtomContainer largest = null;
      for (IAtomContainer part : ConnectivityChecker.partitionIntoMolecules(molecule)) {
        largest = largest == null || part.getAtomCount() > largest.getAtomCount() ? part : largest;
      }
      molecule = largest;
    }
    if (options.contains("as-written")) {
      Cycles.markRingAtomsAndBonds(molecule);
    } else {
      SmartsPattern.prepare(molecule);
    }
    return molecule;
  }
}

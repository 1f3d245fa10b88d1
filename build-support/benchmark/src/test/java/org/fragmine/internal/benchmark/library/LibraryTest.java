package org.fragmine.internal.benchmark.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smiles.SmiFlavor;
import org.openscience.cdk.smiles.SmilesGenerator;
import org.openscience.cdk.smiles.SmilesParser;

class LibraryTest {
  private static final String BENZOPHENONE = "O=C(c1ccccc1)c1ccccc1";
  private static final String NAPROXEN = "[H]OC(=O)[C@@H](C)c1ccc2cc(OC)ccc2c1";
  private static final String DIPHENYLAMINE = "N(c%10ccccc%10)c1ccccc1";

  private final SmilesParser cdk = new SmilesParser(SilentChemObjectBuilder.getInstance());

  @Test
  void theSeedDecidesTheMolecules() {
    assertThat(draw(1, 50, NAPROXEN))
        .isEqualTo(draw(1, 50, NAPROXEN))
        .isNotEqualTo(draw(2, 50, NAPROXEN));
  }

  @Test
  void symmetricParentsGiveNoMoleculeTwice() throws CDKException {
    List<String> canonical = new ArrayList<>();
    for (String smiles : draw(3, 300, BENZOPHENONE)) {
      canonical.add(
          new SmilesGenerator(SmiFlavor.Canonical | SmiFlavor.UseAromaticSymbols)
              .create(cdk.parseSmiles(smiles)));
    }
    assertThat(canonical).hasSize(300).doesNotHaveDuplicates();
  }

  @Test
  void everyCarbonKeepsFourBonds() throws CDKException {
    for (String smiles : draw(4, 300, NAPROXEN, DIPHENYLAMINE)) {
      IAtomContainer molecule = cdk.parseSmiles(smiles);
      for (IAtom atom : molecule.atoms()) {
        if (atom.getAtomicNumber() == IAtom.C) {
          assertThat(molecule.getBondOrderSum(atom) + atom.getImplicitHydrogenCount())
              .as(smiles)
              .isEqualTo(4);
        }
      }
    }
  }

  @Test
  void saltsMetalsSolventsAndBrokenRecordsAreNoParents() {
    List<String> unfit = List.of(NAPROXEN + ".Cl", "c1ccccc1[Hg]c1ccccc1", "Cc1ccccc1", "C1CC");
    assertThatThrownBy(() -> new Library(unfit, 1)).hasMessageContaining("drug-like");
  }

  private static List<String> draw(long seed, int count, String... parents) {
    return Stream.generate(new Library(List.of(parents), seed)::next).limit(count).toList();
  }
}

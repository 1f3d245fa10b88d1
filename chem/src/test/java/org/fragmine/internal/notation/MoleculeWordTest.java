package org.fragmine.internal.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fragmine.internal.code.CanonicalForm.BREADTH_FIRST;
import static org.fragmine.internal.code.CanonicalForm.DEPTH_FIRST;

import java.util.List;
import org.fragmine.FragmineException;
import org.fragmine.internal.code.CanonicalForm;
import org.fragmine.internal.molecule.AromaticityModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MoleculeWordTest {
  private static MoleculeWord word(String smiles, CanonicalForm form, String... firstAtoms) {
    return MoleculeWord.of(smiles, form, AromaticityModel.DAYLIGHT, List.of(firstAtoms));
  }

  @Test
  void theExampleOfThePaperOnCanonicalForms() {
    MoleculeWord word = word("O=C(C)C1CCSN1O", BREADTH_FIRST);
    assertThat(word.text()).isEqualTo("S 1-N2 1-C3 2-O4 2-C5 3-C6 5-C6 5-C7 7-C8 7=O9");
    assertThat(word.atomOrder()).containsExactly("S", "N", "O", "C");
    assertThat(word.atoms())
        .extracting(MoleculeWord.Atom::place)
        .containsExactly(7, 8, 6, 9, 4, 5, 2, 3, 1);
  }

  /**
   * The ring of the paper on ring extensions: one branch puts the double bond on the first side.
   */
  @ParameterizedTest
  @CsvSource({
    "N1CC=CCC1,       N 1-C2 1-C3 2-C4 3-C5 4-C6 5=C6",
    "N1C(O)C=CCC1,    N 1-C2 1-C3 2-O4 2-C5 3-C6 5=C7 6-C7",
    "N1C(O)C=CCC1O,   N 1-C2 1-C3 2-O4 2-C5 3-O6 3-C7 5-C8 7=C8"
  })
  void aBranchCanTurnARingAround(String smiles, String expected) {
    assertThat(word(smiles, BREADTH_FIRST, "N", "O").text()).isEqualTo(expected);
  }

  @Test
  void naphthaleneHasOneWordAndSeparatesItsLongNumbers() {
    assertThat(word("C1=CC=C2C=CC=CC2=C1", DEPTH_FIRST).text())
        .isEqualTo(word("c1cc2ccccc2cc1", DEPTH_FIRST).text())
        .startsWith("c 2,1:c 3,2:c")
        .contains(" 10,9:c");
  }

  @Test
  void aLongPerfluoroalkaneDoesNotCostTheProductOfItsSymmetries() {
    String smiles = "F" + "C(F)(F)".repeat(40) + "F";
    assertThat(word(smiles, BREADTH_FIRST).atoms()).hasSize(122);
    assertThat(word(smiles, DEPTH_FIRST).atoms()).hasSize(122);
  }

  @Test
  void aMoleculeWithTooManyTiesIsRefused() {
    assertThatThrownBy(() -> word("C".repeat(5000), DEPTH_FIRST))
        .isInstanceOf(FragmineException.class)
        .hasMessageContaining("too many numberings");
  }

  @ParameterizedTest
  @CsvSource({
    "C1CC,          C,  not a usable SMILES",
    "CC(=O)O.[Na+], C,  Give a single part",
    "CCO,           Xy, 'Xy'' is no element'"
  })
  void badInputNamesItsCause(String smiles, String firstAtom, String message) {
    assertThatThrownBy(() -> word(smiles, DEPTH_FIRST, firstAtom))
        .isInstanceOf(FragmineException.class)
        .hasMessageContaining(message);
  }
}

package org.fragmine.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SmilesFileTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "CC(=O)O acetic acid\nOCCO 1,2-diol\nCCN\n",
        "CC(=O)O\tacetic acid\nOCCO\t1,2-diol\nCCN\n",
        "  CC(=O)O   acetic acid \nOCCO\t1,2-diol\n\nCCN \n",
        "SMILES Name\nCC(=O)O acetic acid\nOCCO 1,2-diol\nCCN\n",
        "smiles\tid\nCC(=O)O\tacetic acid\nOCCO\t1,2-diol\nCCN\t\n",
        "#SMILES name\nCC(=O)O acetic acid\nOCCO 1,2-diol\nCCN\n",
        "# SMILES of some acids\nCC(=O)O acetic acid\n#CCCC off\nOCCO 1,2-diol\nCCN\n",
        "CC(=O)O |$;;;R 1$,c:0| acetic acid\nOCCO 1,2-diol\nCCN |^1:0|\n",
        "CC(=O)O acetic acid\t60.05\nOCCO 1,2-diol\t62.07\nCCN\n"
      })
  void formsGiveTheCleanRows(String text) {
    for (String name : List.of("m.smi", "standard input")) {
      assertThat(Reading.of(name, text).rows())
          .as(name)
          .containsExactly("acetic acid|CC(=O)O", "1,2-diol|OCCO", "3|CCN");
    }
  }

  @Test
  void namesMayAllHaveCommasOrReadAsSmiles() {
    assertThat(Reading.of("m.smi", "OCCO 1,2-diol\nOCCCO 1,3-diol\n").ids())
        .containsExactly("1,2-diol", "1,3-diol");
    assertThat(Reading.of("m.smi", "CCO CO\nCCN NCS\n").rows())
        .containsExactly("CO|CCO", "NCS|CCN");
    assertThat(Reading.of("m.smi", "CCO\tCO\nCCN\tNCS\n").rows())
        .containsExactly("CO|CCO", "NCS|CCN");
    assertThat(Reading.of("m.smi", "CCO vitamin C\nCCN vitamin B\n").ids())
        .containsExactly("vitamin C", "vitamin B");
  }

  @ParameterizedTest
  @ValueSource(strings = {" ", "\t"})
  void aBadFirstLineIsARecord(String blank) {
    String text = "not_a_smiles x\nCCO y\nCCN z\n".replace(" ", blank);
    assertThat(Reading.of("m.smi", text).rows())
        .containsExactly("x|not_a_smiles", "y|CCO", "z|CCN");
  }

  @ParameterizedTest
  @ValueSource(strings = {",", " ", "\t"})
  void mossLinesHaveIdValueAndSmiles(String separator) {
    String text = "a,0,CCO\nb,1.5,c1ccccc1\n".replace(",", separator);
    assertThat(Reading.withClass("m.smi", text, "value").rows())
        .containsExactly("a|CCO|0", "b|c1ccccc1|1.5");
  }

  @Test
  void furtherColumnsMayHoldTheClass() {
    assertThat(Reading.withClass("m.smi", "smiles id y\nCCO a 1\nCCN b 0\n", "y").rows())
        .containsExactly("a|CCO|1", "b|CCN|0");
    assertThat(Reading.withClass("m.smi", "CCO\ta\t1\nCCN\tb\t0\n", "3").rows())
        .containsExactly("a|CCO|1", "b|CCN|0");
  }

  @Test
  void theNameMayComeFirst() {
    assertThat(Reading.of("m.txt", "ethanol CCO\nphenol Oc1ccccc1\n").rows())
        .containsExactly("ethanol|CCO", "phenol|Oc1ccccc1");
  }
}

package org.fragmine.internal.molecule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fragmine.internal.molecule.Spellings.graph;
import static org.fragmine.internal.molecule.Spellings.reason;
import static org.fragmine.internal.molecule.Spellings.sameGraph;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MolfileTest {
  private static final String ACETATE =
      """
      acetate
        typed

        4  3  0  0  0  0  0  0  0  0999 V2000
          0.0000    0.0000    0.0000 C   0  0  0  0  0  0
          1.0000    0.0000    0.0000 C   0  0  0  0  0  0
          1.5000    0.8000    0.0000 O   0  0  0  0  0  0
          1.5000   -0.8000    0.0000 O   0  5  0  0  0  0
        1  2  1  0
        2  3  2  0
        2  4  1  0
      M  END
      """;

  private static final String AMMINE =
      """
      ammine


        0  0  0     0  0            999 V3000
      M  V30 BEGIN CTAB
      M  V30 COUNTS 3 2 0 0 0
      M  V30 BEGIN ATOM
      M  V30 10 N 0 0 0 0
      M  V30 20 Pt 1 0 0 0 CH-
      M  V30 G=-1
      M  V30 30 Cl 2 0 0 0 CFG=3
      M  V30 END ATOM
      M  V30 BEGIN BOND
      M  V30 1 9 10 20
      M  V30 2 1 20 30 CFG=7
      M  V30 END BOND
      M  V30 END CTAB
      M  END
      """;

  private static void assertReadsAs(String molfile, String smiles) {
    assertThat(sameGraph(graph(molfile), graph(smiles))).as(smiles).isTrue();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          as it is;            acetate;                   acetate
          no version tag;      '  0  0  0  0  0  0  0  0999 V2000'; ''
          tag in lower case;   V2000;                     v2000
          no end line;         'M  END';                  ''
          wedge on a double;   '  2  3  2  0';            '  2  3  2  6'
          unknown stereo;      '  1  2  1  0';            '  1  2  1  9'
          parity without use;  'C   0  0  0';             'C   0  0  3'
          decimal commas;      .;                         ,
          wide coordinates;    '    1.5000   -0.8000';    '12345.5000-1234.8000'
          lost padding;        '    ';                    ' '
          """)
  void irregularitiesChangeNothing(String name, String usual, String irregular) {
    assertThat(ACETATE).as(name).contains(usual);
    assertReadsAs(ACETATE.replace(usual, irregular), "CC(=O)[O-]");
  }

  @Test
  void headerLinesMayBeLostAndLineEndsMixed() {
    assertReadsAs(ACETATE.substring(ACETATE.indexOf("  4  3")).strip(), "CC(=O)[O-]");
    assertReadsAs(
        "\n\n" + ACETATE.replace("0\n", "0\r\n").replace("2  0\r\n", "2\r"), "CC(=O)[O-]");
  }

  @Test
  void chargeLinesSupersedeTheAtomLines() {
    assertReadsAs(ACETATE.replace("M  END", "M  CHG  1   1  -1\nM  END"), "[CH2-]C(=O)O");
  }

  @Test
  void countsAndAtomNumbersMayRunTogether() {
    String smiles = "C1CC1".repeat(6) + "C".repeat(92);
    String molfile = Cdk.v2000(smiles);
    assertThat(molfile).contains("\n110115", "\n100101", "\n 99100");
    assertReadsAs(molfile, smiles);
    assertReadsAs(molfile.replace(" V2000", ""), smiles);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "c1ccncc1",
        "c1cc[nH]c1",
        "c1cc[nH+]cc1",
        "[cH-]1cccc1",
        "O=c1cc[nH]c(=O)[nH]1",
        "O=c1[nH]c2ccccc2[nH]c1=O",
        "Nc1nc2[nH]cnc2c(=O)[nH]1",
        "c1nn[nH]n1.c1cc[nH]c1Cc1c[nH]cn1",
        "c1cc2cc3ccc(cc4ccc(cc5ccc(cc1n2)[nH]5)n4)[nH]3"
      })
  void aromaticBondsNeedNoHydrogens(String smiles) {
    String molfile = Cdk.v2000(smiles, true);
    assertThat(molfile).contains("  4  0");
    assertReadsAs(molfile, smiles);
  }

  @Test
  void v3000HasFreeNumbersAndContinuedLines() {
    assertReadsAs(AMMINE, "N[Pt-]Cl");
  }

  @Test
  void pseudoAtomsAndOldSymbols() {
    assertReadsAs(
        ACETATE.replace("O   0  0", "R#  0  0").replace("O   0  5", "CL  0  0"), "CC(=*)Cl");
    assertReadsAs(ACETATE.replace("O   0  5", "D   0  0"), "CC=O");
  }

  @Test
  void aRadicalIsNotAromatic() {
    String radical = Cdk.v2000("c1ccccc1").replace("M  END", "M  RAD  1   1   2\nM  END");
    assertThat(AtomLabel.isAromatic(graph(radical).label(0))).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          "  4  3";       "  5  3";       says 5 atoms, but only 4 follow
          "  4  3";       "  4  4";       says 4 bonds, but only 3 follow
          "  4  3";       "  4  2";       more atoms or bonds than its counts line says
          "  2  4  1";    "  2  9  1";    bond 3 names an atom that the table lacks
          "  2  4  1";    "  2  2  1";    bond 3 joins an atom to itself
          "  2  4  1";    "  2  1  1";    bond 3 is given twice
          "  2  4  1";    "  2  4  8";    bond 3 has type 8, which is a query
          "O   0  5";     "Zz  0  5";     atom 4 is 'Zz', which is no element
          "M  END";       "M  CHG  1 7 1"; names an unknown atom
          "  4  3  0  0"; "four";         no counts line
          """)
  void brokenTablesSayWhy(String usual, String broken, String why) {
    assertThat(reason(ACETATE.replace(usual, broken))).contains(why);
  }

  @Test
  void brokenV3000TablesSayWhy() {
    assertThat(reason(AMMINE.substring(0, AMMINE.indexOf("M  V30 END BOND")))).contains("cut off");
    assertThat(reason(AMMINE.replace("COUNTS 3", "COUNTS 4"))).contains("says 4 atoms and 2 bonds");
    assertThat(reason(AMMINE.replace("1 20 30", "1 20 40")))
        .contains("an atom that the table lacks");
  }

  @Test
  void anEmptyTableIsNoStructure() {
    assertThat(reason("\n\n\n  0  0  0  0  0  0  0  0  0  0999 V2000\nM  END\n"))
        .isEqualTo("no structure");
  }
}

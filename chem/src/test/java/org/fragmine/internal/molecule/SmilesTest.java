package org.fragmine.internal.molecule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.fragmine.internal.molecule.AromaticityModel.AS_WRITTEN;
import static org.fragmine.internal.molecule.Spellings.graph;
import static org.fragmine.internal.molecule.Spellings.reason;
import static org.fragmine.internal.molecule.Spellings.sameGraph;

import java.util.stream.IntStream;
import org.fragmine.internal.graph.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmilesTest {
  private static final String C60 =
      "c12c3c4c5c1c1c6c7c2c2c8c3c3c9c4c4c%10c5c5c1c1c6c6c%11c7c2c2c7c8c3c3c8c9c4c4c9c%10c5c5c1c1c6"
          + "c6c%11c2c2c7c3c3c8c4c4c9c5c1c1c6c2c3c41";

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Kekulé phenol;      OC1=CC=CC=C1;                 Oc1ccccc1
          Kekulé caffeine;    CN1C=NC2=C1C(=O)N(C)C(=O)N2C; Cn1cnc2c1c(=O)n(C)c(=O)n2C
          colons;             c1:c:c:c:c:c:1;               c1ccccc1
          colons, upper case; C1:C:C:C:C:C:1;               c1ccccc1
          biphenyl;           c1ccccc1c1ccccc1;             c1ccccc1-c1ccccc1
          false aromatic;     O=c1ccc(=O)cc1;               O=C1C=CC(=O)C=C1
          explicit hydrogens; [H]OC([H])([H])C;             OCC
          explicit NH;        [H]n1cccc1;                   [nH]1cccc1
          deuterium;          [2H]C([2H])([D])OD;           CO
          isotopes and maps;  [13CH3:1][18OH:12];           CO
          stereo;             C/C=C\\[C@@H](N)[C@TH1H](O)F; CC=CC(N)C(O)F
          clashing stereo;    C/C(\\F)=C/[C@H2]C;           CC(F)=CCC
          selenophene;        C1=CC=C[Se]1;                 c1ccc[se]1
          tellurophene;       c1ccc[te]1;                   C1=CC=C[Te]1
          arsinine;           c1cccc[as]1;                  C1=CC=CC=[As]1
          ring 10;            C%10CCCC%10;                  C1CCCC1
          ring 123;           C%(123)CCCC%(123);            C1CCCC1
          ring 0 across dot;  C0.C0;                        CC
          dative;             [NH3]->[Pt](Cl)(Cl)<-[NH3];   N[Pt](Cl)(Cl)N
          dative ring bond;   N->1CCN->[Cu]<-1;             N1CCN[Cu]1
          nitro;              CN(=O)=O;                     C[N+](=O)[O-]
          N-oxide;            O=N1=CC=CC=C1;                [O-][n+]1ccccc1
          aromatic N-oxide;   O=n1ccccc1;                   [O-][n+]1ccccc1
          amine oxide;        CN(C)(C)=O;                   C[N+](C)(C)[O-]
          azide;              CN=N#N;                       CN=[N+]=[N-]
          diazo;              C=N#N;                        C=[N+]=[N-]
          nitrile oxide;      CC#N=O;                       CC#[N+][O-]
          perchlorate;        [O-]Cl(=O)(=O)=O;             [O-][Cl+3]([O-])([O-])[O-]
          old charges;        [Fe++].[O--];                 [Fe+2].[O-2]
          R group;            [R1]CO;                       *CO
          CXSMILES;           C[C@H](N)O |&1:1| name;       CC(N)O
          """)
  void spellingsGiveOneGraph(String name, String smiles, String other) {
    assertThat(sameGraph(graph(smiles), graph(other))).as(name).isTrue();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          salt;               CC(=O)[O-].[Na+];      5;  3;  0
          proton;             [H+].[Cl-];            1;  0;  0
          hydrogen alone;     [H][H];                0;  0;  0
          diborane;           [BH2]1[H][BH2][H]1;    2;  0;  0
          four-bonded N;      CN(C)(C)C;             5;  4;  0
          five-bonded C;      CC(C)(C)(C)C;          6;  5;  0
          pyridone;           O=C1C=CC=CN1;          7;  7;  6
          azulene;            C1=CC2=CC=CC=CC2=C1;   10; 11; 10
          cyclooctatetraene;  c1ccccccc1;            8;  8;  0
          coordinated;        c1ccccn1->[Pd];        7;  7;  6
          """)
  void counts(String name, String smiles, int atoms, int bonds, int aromaticBonds) {
    Graph graph = graph(smiles);
    assertThat(new int[] {graph.vertexCount(), graph.edgeCount(), aromaticBonds(graph)})
        .as(name)
        .containsExactly(atoms, bonds, aromaticBonds);
  }

  @Test
  void labelsHoldElementAromaticityAndCharge() {
    Graph graph = graph("C#C[n+]1ccccc1.[Fe-15]");
    assertThat(graph.label(2)).isEqualTo(AtomLabel.of(7, true, 1));
    assertThat(AtomLabel.element(graph.label(8))).isEqualTo(26);
    assertThat(AtomLabel.charge(graph.label(8))).isEqualTo(-15);
    assertThat(AtomLabel.isAromatic(graph.label(8))).isFalse();
    assertThat(graph.edgeLabel(0)).isEqualTo(BondLabel.TRIPLE);
  }

  @Test
  void sulfoxideSpellingsStayApartAsInOtherToolkits() {
    assertThat(sameGraph(graph("CS(C)=O"), graph("C[S+](C)[O-]"))).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "C1=CC=CC=C1, 0",
    "c1ccccc1, 6",
    "C1:C:C:C:C:C:1, 6",
    "c1ccccc1c1ccccc1, 12",
    "c1ccc2c(c1)-c1ccccc1C2, 12",
    "c1ccc1, 4",
    "c1ccnc1, 5",
    "cc(O)c, 2"
  })
  void asWrittenKeepsTheSpelling(String smiles, int aromaticBonds) {
    assertThat(aromaticBonds(graph(smiles, AS_WRITTEN))).isEqualTo(aromaticBonds);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          "";               no structure
          C1CC;             ring 1 is never closed
          CC(C;             a branch lacks its ')'
          CC)C;             character 3: ')' closes no branch
          C==C;             character 3: two bonds in a row
          CC=;              a bond leads to no atom
          =C;               a bond before the first atom
          C11;              ring 1 closes on an atom's own bond
          C1C1;             ring 1 closes on an atom's own bond
          C=1CC#1;          opens and closes with different bonds
          NaCl;             'a' is no atom (metals and ions need brackets
          C[Xx];            'Xx' is no element
          C[na];            'na' cannot be aromatic
          C[N+;             ']' is missing after '+'
          [C+16];           charge is beyond 15
          CH3CH3;           a hydrogen with two bonds
          CC>>CO;           a reaction arrow
          [Re]$[Re];        a quadruple bond
          InChI=1S/CH4/h1H4; an InChI
          c1ccnc1;          may lack its hydrogen ([nH])
          c1cccc1;          no Kekulé form
          """)
  void badSmilesSayWhy(String smiles, String why) {
    assertThat(reason(smiles)).contains(why);
  }

  @Test
  void aParserRecoversFromABadRecord() throws BadRecordException {
    MoleculeParser parser = new MoleculeParser(AromaticityModel.DAYLIGHT);
    assertThat(catchThrowable(() -> parser.parse("c1cc(C2", Notation.SMILES))).isNotNull();
    assertThat(parser.parse("c1ccccc1C2CC2", Notation.SMILES)).isEqualTo(graph("c1ccccc1C2CC2"));
  }

  @Test
  void verticesLeadBackToTheAtomsOfTheText() throws BadRecordException {
    MoleculeParser parser = new MoleculeParser(AromaticityModel.DAYLIGHT);
    parser.parse("[H]OC([2H])([H])C=N.[H]/N=C/c1ccc[nH]1", Notation.SMILES);
    assertThat(parser.inputAtoms()).startsWith(1, 2, 5, 6, 8, 9);
    assertThat(parser.rdkitAtoms()).startsWith(0, 1, 3, 4, 6, 7);
    assertThat(parser.hydrogens()).containsExactly(1, 2, 1, 1, 1, 1, 0, 1, 1, 1, 1);
  }

  @Test
  void fullereneIsAromaticThroughout() {
    assertThat(aromaticBonds(graph(C60))).isEqualTo(90);
  }

  @Test
  void sizeAndNestingAreLimitedByTheAtomsAlone() {
    int most = Graph.MAX_VERTICES;
    assertThat(graph("C(".repeat(most - 1) + "C" + ")".repeat(most - 1)).edgeCount())
        .isEqualTo(most - 1);
    assertThat(aromaticBonds(graph("c1" + "c".repeat(most - 4) + "c1"))).isEqualTo(most - 2);
    assertThat(aromaticBonds(graph("c1" + "c".repeat(most - 2) + "c1"))).isZero();
    assertThat(reason("C".repeat(most + 1))).isEqualTo("more than 10000 heavy atoms");
    assertThat(reason("[H].".repeat(4 * most))).isEqualTo("more than 30000 atoms");
    assertThat(reason("C" + "(".repeat(100_000))).contains("a branch that follows no atom");
  }

  private static int aromaticBonds(Graph graph) {
    return (int)
        IntStream.range(0, graph.edgeCount())
            .filter(edge -> graph.edgeLabel(edge) == BondLabel.AROMATIC)
            .count();
  }
}

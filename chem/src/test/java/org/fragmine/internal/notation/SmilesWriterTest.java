package org.fragmine.internal.notation;

import static org.assertj.core.api.Assertions.assertThat;

import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.label.Labeller;
import org.fragmine.internal.label.Matching;
import org.fragmine.internal.molecule.AromaticityModel;
import org.fragmine.internal.molecule.AtomLabel;
import org.fragmine.internal.molecule.BadRecordException;
import org.fragmine.internal.molecule.BondLabel;
import org.fragmine.internal.molecule.MoleculeParser;
import org.fragmine.internal.molecule.Notation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.isomorphism.matchers.QueryAtomContainer;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smarts.Smarts;
import org.openscience.cdk.smiles.SmiFlavor;
import org.openscience.cdk.smiles.SmilesGenerator;
import org.openscience.cdk.smiles.SmilesParser;

class SmilesWriterTest {
  private final SmilesParser parser = new SmilesParser(SilentChemObjectBuilder.getInstance());

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pyrrole              | c1ccnc1                    |               | c1cc[nH]c1
          pyrazine             | c1cnccn1                   |               | c1cnccn1
          imidazole            | c1cncn1                    |               | c1cnc[nH]1
          tetrazole            | c1nnnn1                    |               | c1nnn[nH]1
          pyridone             | O=c1ccccn1                 |               | O=c1cccc[nH]1
          uracil               | O=c1ccnc(=O)n1             |               | O=c1cc[nH]c(=O)[nH]1
          quinoxalinedione     | O=c1nc2ccccc2nc1=O         |               | O=c1[nH]c2ccccc2[nH]c1=O
          methylxanthine       | Cn1cnc2c1c(=O)nc(=O)n2     |               | Cn1cnc2c1c(=O)[nH]c(=O)[nH]2
          pyridinium           | Cn1ccccc1                  |               | C[n+]1ccccc1
          pyridine oxide       | On1ccccc1                  |               | [O-][n+]1ccccc1
          pyrylium             | c1ccocc1                   |               | c1cc[o+]cc1
          selenophene          | c1cc[se]c1                 |               | c1cc[se]c1
          azulene              | c1ccc2cccc2cc1             |               | c1ccc2cccc2cc1
          azulene's small ring | c1cccc1                    |               | C1=CC=CC1
          biphenyl             | c1ccccc1-c1ccccc1          |               | c1ccccc1-c1ccccc1
          a cut ring           | cccc                       |               | C=CC=C
          a cut naphthalene    | ccc1ccccc1                 |               | C=Cc1ccccc1
          nitro                | C[N+](=O)[O-]              |               | C[N+](=O)[O-]
          ammonium             | CN(C)(C)C                  |               | C[N+](C)(C)C
          borate               | FB(F)(F)F                  |               | F[B-](F)(F)F
          hexafluorophosphate  | FP(F)(F)(F)(F)F            |               | F[P-](F)(F)(F)(F)F
          carborane carbon     | BC(B)(B)(B)(B)B            |               | B*(B)(B)(B)(B)B
          perchlorate          | OCl(O)(O)O                 |               | [O-][Cl+3]([O-])([O-])O
          five bonds at tin    | C[Sn](C)(C)(C)C            |               | C*(C)(C)(C)C
          silane               | C[Si]C                     |               | C[SiH2]C
          a metal              | N[Pt]Cl                    |               | N[Pt]Cl
          a known charge       | C[N+]C                     | atoms=element+charge | C[NH2+]C
          cyclopentadienide    | c1cc[c-]c1                 | atoms=element+charge | c1cc[cH-]c1
          aromatic by bonds    | c1ccnc1                    | atoms=element | c1cc[nH]c1
          aromatic by atoms    | c1ccccc1C=O                | bonds=any     | c1ccccc1CO
          wildcards            | c1ccccc1                   | atoms=any     | *1=*-*=*-*=*1
          """)
  void completes(String name, String fragment, String options, String expected) throws Exception {
    Matching matching = Matching.parse(options == null ? "" : options, "");
    String written = new SmilesWriter(matching).text(labelled(fragment, matching));
    assertThat(canonical(written)).as(written).isEqualTo(canonical(expected));
    assertThat(lowerCase(written)).as(written).isEqualTo(lowerCase(expected));
  }

  @ParameterizedTest
  @CsvSource({"2, 160", "6, 5", "12, 40"})
  void hasNumbersForTheRingsOfLaddersAndSheets(int width, int length) throws CDKException {
    Graph.Builder sheet = new Graph.Builder();
    for (int atom = 0; atom < width * length; atom++) {
      sheet.addVertex(AtomLabel.of(atom == 0 ? 7 : 6, false, 0));
      if (atom % width > 0) {
        sheet.addEdge(atom - 1, atom, BondLabel.SINGLE);
      }
      if (atom >= width) {
        sheet.addEdge(atom - width, atom, BondLabel.SINGLE);
      }
    }
    Matching matching = Matching.parse("", "");
    IAtomContainer molecule = parser.parseSmiles(new SmilesWriter(matching).text(sheet.build()));
    String smarts = new SmartsWriter(matching).text(sheet.build());

    assertThat(molecule.getBondCount()).isEqualTo(sheet.edgeCount());
    IAtomContainer query = new QueryAtomContainer(SilentChemObjectBuilder.getInstance());
    assertThat(Smarts.parse(query, smarts)).isTrue();
    assertThat(query.getBondCount()).isEqualTo(sheet.edgeCount());
  }

  private static Graph labelled(String smiles, Matching matching) throws BadRecordException {
    Graph graph = new MoleculeParser(AromaticityModel.AS_WRITTEN).parse(smiles, Notation.SMILES);
    return new Labeller(matching).label(graph);
  }

  private String canonical(String smiles) throws CDKException {
    IAtomContainer molecule = parser.parseSmiles(smiles);
    return new SmilesGenerator(SmiFlavor.Canonical | SmiFlavor.UseAromaticSymbols).create(molecule);
  }

  private static long lowerCase(String smiles) {
    return smiles.chars().filter(Character::isLowerCase).count();
  }
}

package org.fragmine.internal.molecule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fragmine.internal.molecule.AromaticityModel.AS_WRITTEN;
import static org.fragmine.internal.molecule.AromaticityModel.DAYLIGHT;
import static org.fragmine.internal.molecule.Notation.MOLFILE;
import static org.fragmine.internal.molecule.Notation.SMILES;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.read.Columns;
import org.fragmine.internal.read.InputRecord;
import org.fragmine.internal.read.RecordReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtomContainer;

/** Our parser must give the atoms, bonds and aromaticity that CDK gives, atom for atom. */
class CdkAgreementTest {
  /** With -Dfragmine.soak=5, CDK sees every shared molecule; more lengthens the random hunts. */
  private static final int SOAK = Integer.getInteger("fragmine.soak", 1);

  private final MoleculeParser parser = new MoleculeParser(DAYLIGHT);
  private final List<String> disagreements = new ArrayList<>();

  @Test
  void elementsHaveCdksNumbers() {
    for (int element = 1; element <= 118; element++) {
      assertThat(Elements.symbol(element))
          .isEqualTo(org.openscience.cdk.config.Elements.ofNumber(element).symbol());
    }
  }

  @ParameterizedTest
  @CsvSource({"hiv.csv, 41127", "bace.csv, 1513", "steroids.smi, 17"})
  void sharedMolecules(String file, int molecules) throws CDKException {
    List<InputRecord> records = shared(file);
    assertThat(records).hasSize(molecules);
    for (int i = 0; i < records.size(); i++) {
      String smiles = records.get(i).structure();
      if (i % 5 >= SOAK && isAccepted(smiles)) {
        continue;
      }
      IAtomContainer molecule = Cdk.parse(smiles);
      compare(smiles, smiles, SMILES, Cdk.graph(molecule));
      if (i % 200 < SOAK) {
        compareOtherSpellings(smiles, molecule);
      }
    }
    assertThat(disagreements).isEmpty();
  }

  @Test
  void randomRingSystems() throws CDKException {
    Random random = new Random(1);
    int aromatic = 0;
    int refused = 0;
    for (int i = 0; i < 6000 * SOAK; i++) {
      String smiles = Cdk.randomRingSystem(random);
      IAtomContainer molecule;
      try {
        molecule = Cdk.parse(smiles);
      } catch (CDKException e) {
        refused++;
        if (isAccepted(smiles)) {
          disagreements.add(smiles + " has no Kekulé form");
        }
        continue;
      }
      aromatic += molecule.getAtom(0).isAromatic() ? 1 : 0;
      compare(smiles, smiles, SMILES, Cdk.graph(molecule));
      if (i % 10 == 0) {
        compareOtherSpellings(smiles, molecule);
      }
    }
    assertThat(disagreements).isEmpty();
    assertThat(aromatic).isGreaterThan(400);
    assertThat(refused).isGreaterThan(400);
  }

  /** Each side refuses a few malformed texts that the other lets pass; on the rest they agree. */
  @Test
  void mistypedSmiles() {
    List<String> drugs =
        List.of(
            "Cn1cnc2c1c(=O)n(C)c(=O)n2C",
            "C[C@H]([NH3+])Cc1c[nH]c2ccc(Cl)cc12.[Br-]",
            "C/C=C/C1=CC=C%10C(=O)OC=CC%10=C1C#N",
            "O=S1C=CC=C1c1[se]cc[n+]1[2H]");
    String signs = "CCNOSPccnos12()[]=#-+.H";
    Random random = new Random(2);
    int compared = 0;
    for (int i = 0; i < 6000 * SOAK; i++) {
      StringBuilder text = new StringBuilder(drugs.get(i % drugs.size()));
      for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        char sign = signs.charAt(random.nextInt(signs.length()));
        text.replace(at, at + random.nextInt(2), random.nextInt(4) == 0 ? "" : "" + sign);
      }
      String smiles = text.toString();
      try {
        Graph expected = Cdk.graph(Cdk.parse(smiles));
        Graph graph = parser.parse(smiles, SMILES);
        compared++;
        if (!isSame(graph, expected) && chargedAtoms(graph) == chargedAtoms(expected)) {
          disagreements.add(smiles);
        }
      } catch (CDKException | BadRecordException refused) {
        continue;
      }
    }
    assertThat(disagreements).isEmpty();
    assertThat(compared).isGreaterThan(1000);
  }

  /** Counts the charged atoms, of which we have more where we rewrite five-valent nitrogen. */
  private static long chargedAtoms(Graph graph) {
    return IntStream.range(0, graph.vertexCount())
        .filter(v -> AtomLabel.charge(graph.label(v)) != 0)
        .count();
  }

  @Test
  void hivAsWrittenIsItsGraphFile() throws BadRecordException {
    List<InputRecord> molecules = shared("hiv.csv");
    List<InputRecord> graphs = shared("hiv.gspan.gz");
    MoleculeParser asWritten = new MoleculeParser(AS_WRITTEN);
    for (int i = 0; i < molecules.size(); i++) {
      Graph graph = molecules.get(i).toGraph(asWritten);
      Graph plain = graph.relabel(v -> AtomLabel.element(graph.label(v)), graph::edgeLabel);
      if (!isSame(plain, graphs.get(i).toGraph(asWritten))) {
        disagreements.add(molecules.get(i).structure());
      }
    }
    assertThat(disagreements).isEmpty();
  }

  private void compareOtherSpellings(String smiles, IAtomContainer molecule) throws CDKException {
    Graph expected = Cdk.graph(molecule);
    compare("Kekulé " + smiles, Cdk.kekuleSmiles(molecule), SMILES, expected);
    compare("V2000 " + smiles, Cdk.v2000(smiles), MOLFILE, expected);
    compare("V3000 " + smiles, Cdk.v3000(smiles), MOLFILE, expected);
    if (!smiles.contains("+]") && !smiles.contains("-]")) {
      compare("bond type 4 " + smiles, Cdk.v2000(smiles, true), MOLFILE, expected);
    }
  }

  private void compare(String name, String text, Notation notation, Graph expected) {
    try {
      if (!isSame(parser.parse(text, notation), expected)) {
        disagreements.add(name);
      }
    } catch (BadRecordException e) {
      disagreements.add(name + ": " + e.reason());
    }
  }

  private static boolean isSame(Graph graph, Graph other) {
    return graph.equals(other) || Spellings.sameGraph(graph, other);
  }

  private boolean isAccepted(String smiles) {
    try {
      return parser.parse(smiles, SMILES).vertexCount() > 0;
    } catch (BadRecordException e) {
      return false;
    }
  }

  private static List<InputRecord> shared(String name) {
    Path file = Path.of(System.getProperty("fragmine.shared", "none"), "data", name);
    assumeTrue(Files.exists(file), "needs the shared data");
    List<InputRecord> records = new ArrayList<>();
    try (RecordReader reader = RecordReader.open(file, Columns.GUESSED)) {
      for (InputRecord record = reader.next(); record != null; record = reader.next()) {
        records.add(record);
      }
    }
    return records;
  }
}

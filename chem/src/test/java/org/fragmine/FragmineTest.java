package org.fragmine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smiles.SmiFlavor;
import org.openscience.cdk.smiles.SmilesGenerator;
import org.openscience.cdk.smiles.SmilesParser;

class FragmineTest {
  private static final Molecules ENDLESS =
      Samples.of(List.of(Samples.FULLERENE, Samples.FULLERENE));

  private final Molecules screen =
      Molecules.builder()
          .add("phenol", "Oc1ccccc1", "0")
          .add("broken", "C1CC", "1")
          .add("aniline", "Nc1ccccc1", "1")
          .add("unknown", "CCN", null)
          .add("toluidine", "NC1=CC=C(C)C=C1", "1.0")
          .add("missing", null, "0")
          .build();

  @Test
  void countsFocusAndComplementAndSaysWhatItSkipped() {
    Query query = Query.closed().focus("1").minSupport(Threshold.count(2)).withMembers();
    FragmentTable table = Fragmine.mine(screen, query);

    assertThat(table.columns()).isEqualTo(query.columns());
    assertThat(table.stream().map(Fragment::smiles)).containsExactly("Nc1ccccc1", "c1ccccc1");
    assertThat(table.get(0).members()).containsExactly("aniline", "toluidine");
    assertThat(table.get(1).memberIndices()).containsExactly(0, 2, 4);
    assertThat(table.get(1).value("complement_percent")).isEqualTo(100.0);
    assertThat(List.of(table.focusCount(), table.complementCount())).containsExactly(2, 1);
    assertThat(table.rejected()).extracting(RejectedRecord::index).containsExactly(1, 3, 5);
    assertThat(table.rejected().get(1).reason()).isEqualTo("no class value");
    assertThat(table.warnings()).singleElement().asString().startsWith("3 of 6 records");
    assertThat(table.limit()).isEmpty();
  }

  @Test
  void namesOptionsForADialog() {
    assertThatThrownBy(() -> Query.closed().minAtoms(9).maxAtoms(4).validate())
        .isInstanceOfSatisfying(
            FragmineException.class,
            e ->
                assertThat(e.dialogMessage())
                    .startsWith("\"Minimum atoms\" 9 is above \"Maximum atoms\" 4"));
  }

  @Test
  void givesAnEmptyTableForNoMolecules() {
    FragmentTable table = Fragmine.mine(Molecules.builder().build(), Query.closed().focus("1"));
    assertThat(table).isEmpty();
    assertThat(table.warnings()).containsExactly("There are no molecules in the input.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "report=all max-bonds=6",
        "report=maximal largest-component",
        "rings=5-6 ring-atoms=any",
        "atoms=any bonds=any max-atoms=8"
      })
  void ignoresAtomOrderRowOrderAndThreads(String options) throws CDKException {
    Query query = Samples.query("min-support=1 " + options);
    List<String> structures = new ArrayList<>(Samples.AWKWARD);
    structures.add("CCO.CCN");
    List<String> expected = rows(Fragmine.mine(Samples.of(structures), query.threads(1)));
    assertThat(expected).isNotEmpty();
    for (int seed = 1; seed <= 3; seed++) {
      Random random = new Random(seed);
      List<String> shuffled = new ArrayList<>();
      for (String smiles : structures) {
        shuffled.add(respell(smiles, random));
      }
      Collections.shuffle(shuffled, random);
      assertThat(rows(Fragmine.mine(Samples.of(shuffled), query.threads(1 + seed))))
          .isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "C1=CC=CC=C1N, Nc1ccccc1",
    "c1ccccc1N, Nc1ccccc1",
    "cN, Nc1ccccc1",
    "n, c1cc[nH]c1",
    "c1ccnc1, c1cc[nH]c1",
    "c-C1=CC=CC=C1, c1ccccc1-c1ccccc1",
    "S, CSC"
  })
  void readsACoreAsAPartOfAMolecule(String core, String molecule) {
    List<String> all = List.of(molecule, "CCO", "c1ccsc1");
    Query query = Query.maximal().minSupport(Threshold.count(1)).withMembers();
    FragmentTable table = Fragmine.mine(Samples.of(all), query.core(core));
    assertThat(table.stream().map(Fragment::members)).containsExactly(List.of("0"));
  }

  @Test
  void isCompleteAtExactlyTheMostFragments() {
    Molecules butane = Samples.of(List.of("CCCC"));
    assertThat(Fragmine.mine(butane, Query.all().maxFragments(3)).limit()).isEmpty();
    FragmentTable cut = Fragmine.mine(butane, Query.all().maxFragments(2));
    assertThat(cut.limit()).contains(Limit.FRAGMENTS);
    assertThat(cut).hasSize(2);
    assertThat(cut.warnings()).singleElement().asString().contains("raise --max-fragments");
  }

  @Test
  void endsAtTheTimeLimit() {
    FragmentTable table = Fragmine.mine(ENDLESS, Query.all().timeLimit(Duration.ofMillis(50)));
    assertThat(table.limit()).contains(Limit.TIME);
  }

  @Test
  void endsWhenTheMonitorSaysSo() {
    Monitor shortOfMemory =
        new Monitor() {
          @Override
          public boolean isMemoryLow() {
            return true;
          }
        };
    assertThat(Fragmine.mine(ENDLESS, Query.all(), shortOfMemory).limit()).contains(Limit.MEMORY);

    Monitor impatient =
        new Monitor() {
          private volatile boolean searching;

          @Override
          public void progress(double share, String message) {
            searching = message.startsWith("Searching");
          }

          @Override
          public boolean isCancelled() {
            return searching;
          }
        };
    assertThatThrownBy(() -> Fragmine.mine(ENDLESS, Query.all(), impatient))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void writesAFile(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("fragments.TSV");
    Fragmine.mine(Samples.of(List.of("CCO", "OCC", "N")), Query.closed().with("atoms", "element"))
        .write(file);
    assertThat(file)
        .hasContent(
            """
            id\tsmarts\tsmiles\tatoms\tbonds\tsupport\tsupport_percent\tmatching
            F1\t[#6]-[#6]-[#8]\tCCO\t3\t2\t2\t66.6667\tatoms=element
            """);
  }

  private static List<String> rows(FragmentTable table) {
    return table.stream().map(row -> row + " " + row.smiles()).toList();
  }

  /** Returns a Kekulé spelling with the atoms in a random order. */
  private static String respell(String smiles, Random random) throws CDKException {
    IAtomContainer molecule =
        new SmilesParser(SilentChemObjectBuilder.getInstance()).parseSmiles(smiles);
    List<IAtom> atoms = new ArrayList<>();
    molecule.atoms().forEach(atoms::add);
    Collections.shuffle(atoms, random);
    molecule.setAtoms(atoms.toArray(new IAtom[0]));
    return new SmilesGenerator(SmiFlavor.AtomicMass).create(molecule);
  }
}

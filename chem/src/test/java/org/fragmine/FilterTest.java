package org.fragmine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilterTest {
  @TempDir Path folder;

  @Property(tries = 250, seed = "1")
  void filteringAllFragmentsEqualsMining(@ForAll long seed, @ForAll boolean classes) {
    Random random = new Random(seed);
    Molecules molecules = SampleQueries.molecules(SampleQueries.someMolecules(random), classes);
    Query query = SampleQueries.draw(random);
    checkAgainstMining(
        molecules, classes ? query.focus("1").maxComplementSupport(Threshold.count(1)) : query);
  }

  @Test
  void filteringLabelledGraphsEqualsMining() throws IOException {
    String triangle = "v 0 a\nv 1 a\nv 2 b\ne 0 1 x\ne 1 2 x\ne 0 2 7\n";
    Path file =
        Files.writeString(
            folder.resolve("graphs.gspan"),
            "t # 0\n"
                + triangle
                + "t # 1\n"
                + triangle
                + "v 3 a\ne 2 3 x\nt # 2\nv 0 a\nv 1 b\ne 0 1 x\n");
    Query query = Query.all().minSupport(Threshold.count(1));

    checkAgainstMining(Molecules.read(file), query);
    checkAgainstMining(Molecules.read(file), query.rings(3, 3).with("ring-atoms", "any"));
  }

  @Test
  void chemical340GivesTheReferenceCounts() {
    Path data = Path.of(System.getProperty("fragmine.shared", ""), "data", "chemical340.gspan");
    assumeTrue(Files.exists(data));
    Path file = folder.resolve("all.csv");
    Fragmine.mine(Molecules.read(data), Query.all().minSupport(Threshold.percent(2)).rings(5, 6))
        .write(file);

    assertThat(Fragmine.filterClosed(Fragments.read(file)).kept()).hasSize(838);
    assertThat(Fragmine.filterMaximal(Fragments.read(file)).kept()).hasSize(170);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      textBlock =
          """
          smarts CN C-N-O true
          smarts C-N CNO true
          smarts C~N C=NO true
          smarts C=N C~NO false
          smarts [#6]O c1ccccc1O true
          smarts cO [#6](C)O false
          smarts C@C C1CCC1 true
          smarts C!@C CCC false
          smarts N[O-] CN[O-] true
          smarts N[O-] CNO false
          smarts C-,=N C=NO true
          smarts CO OC false
          smiles C1=CC=CC=C1 Cc1ccccc1 true
          smiles c:c Cc1ccccc1 true
          smiles C=C Cc1ccccc1 false
          smiles c1cc[nH]c1 Cn1cccc1 true
          smiles *CO NCO false
          smiles *CO NC(C)O true
          """)
  void containmentFollowsTheMeaningAndNotTheSpelling(
      String column, String part, String whole, boolean absorbed) {
    FilterResult result =
        Fragmine.filterMaximal(
            Fragments.of(List.of(column), List.of(List.of(part), List.of(whole))));

    assertThat(result.rejected()).isEmpty();
    assertThat(result.absorber(0).isPresent()).isEqualTo(absorbed);
  }

  @Test
  void undecidableAndBrokenRowsAreKeptApartWithTheirReasons() {
    List<List<String>> rows =
        List.of(
            List.of("CC", "5"),
            List.of("CCO", "5.0"),
            List.of("[C,N]C", "5"),
            List.of("[$(CO)]C", "5"),
            List.of("[CH3]C", "5"),
            List.of("C.C", "5"),
            List.of("C1CC", "5"),
            List.of("", "5"),
            List.of("CO", "many"));
    FilterResult result = Fragmine.filterClosed(Fragments.of(List.of("smarts", "support"), rows));

    assertThat(result.kept()).containsExactly(1);
    assertThat(result.absorber(0)).hasValue(1);
    assertThat(result.rejected())
        .extracting(RejectedRecord::reason)
        .zipSatisfy(
            List.of(
                "a list of atoms",
                "recursive",
                "hydrogens",
                "several parts",
                "invalid SMARTS",
                "no fragment",
                "no number"),
            (reason, part) -> assertThat(reason).contains(part));
  }

  @Test
  void mossTablesAreReadByContent() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("moss.sub"),
            """
            id,description,nodes,edges,s_abs,s_rel,c_abs,c_rel
            1,O-C,2,1,4,50.0,1,10.0
            2,O-c(:c):c,4,3,4,50.0,1,10.0
            3,c:c,2,1,4,50.0,2,20.0
            """);

    assertThat(Fragmine.filterClosed(Fragments.read(file)).kept()).containsExactly(0, 1, 2);
    assertThat(Fragmine.filterClosed(Fragments.read(file).matching("atoms=element")).kept())
        .containsExactly(1, 2);
  }

  @Test
  void aMissingSupportColumnListsTheColumns() {
    Fragments fragments = Fragments.of(List.of("smarts", "hits"), List.of(List.of("CC", 1)));

    assertThatThrownBy(() -> Fragmine.filterClosed(fragments))
        .isInstanceOf(FragmineException.class)
        .hasMessageContaining("--support-column one of: smarts, hits");
    assertThat(Fragmine.filterClosed(fragments.supportColumns("Hits")).kept()).containsExactly(0);
  }

  private static void checkAgainstMining(Molecules molecules, Query query) {
    FragmentTable all = Fragmine.mine(molecules, query);
    for (String kind : List.of("closed", "maximal")) {
      Fragments fragments = Fragments.of(all);
      FilterResult result =
          kind.equals("closed")
              ? Fragmine.filterClosed(fragments)
              : Fragmine.filterMaximal(fragments);
      List<Integer> kept = Arrays.stream(result.kept()).boxed().toList();

      assertThat(kept.stream().map(row -> all.get(row).smarts()).toList())
          .as("%s under %s", kind, query)
          .isEqualTo(
              Fragmine.mine(molecules, query.with("report", kind)).stream()
                  .map(Fragment::smarts)
                  .toList());
      assertThat(IntStream.range(0, all.size()).flatMap(row -> result.absorber(row).stream()))
          .hasSize(all.size() - kept.size())
          .allMatch(kept::contains);
    }
  }
}

package org.fragmine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FragmentMatcherTest {
  @TempDir Path folder;

  @Test
  void aTableFromCsvFindsExactlyTheMoleculesThatWereCounted() {
    Random random = new Random(1);
    for (int run = 0; run < 250; run++) {
      checkMembers(
          SampleQueries.molecules(SampleQueries.someMolecules(random), false),
          SampleQueries.draw(random));
    }
  }

  @Test
  void codesAreFoundInLabelledGraphs() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("graphs.gspan"),
            "t # 0\nv 0 a\nv 1 a\nv 2 b\ne 0 1 x\ne 1 2 x\ne 0 2 7\nt # 1\nv 0 a\nv 1 b\nv 2 0\ne 0 1 x\n");
    Query query = Query.all().minSupport(Threshold.count(1)).minAtoms(1);

    checkMembers(Molecules.read(file), query);
    checkMembers(
        Molecules.read(file),
        query.rings(3, 3).with("bonds", "any").with("largest-component", "true"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          c1ccccc1 | C1=CC=CC=C1c1ccccc1 | 2 | 0 1 2 3 4 5 6 7 8 9 10 11
          CF | FC(F)(F)CO | 3 | 0 1 2 3
          CO | [H]OC([H])([H])C | 1 | 0 1
          CO | [2H]OCC | 1 | 1 2
          [N+](=O)[O-] | CN(=O)=O | 1 | 1 2 3
          [CX3H1]=O | CC(=O)CC=O | 1 | 4 5
          [$(C=O)][N,O] | OCC(=O)N | 1 | 2 4
          [#1]O | CCO | 1 | 2
          [nH;v3] | c1cc[nH]c1 | 1 | 3
          [C;r3] | CC1CC1 | 3 | 1 2 3
          N[C@H](C)O | N[C@@H](C)O | 1 | 0 1 2 3
          F/C=C/F | FC=CF | 1 | 0 1 2 3
          O.N | OCCN | 1 | 0 3
          [OH] | COC | 0 | ''
          """)
  void countsAndAtoms(String smarts, String smiles, int count, String atoms) {
    Matches matches = matcher(smarts).match(smiles);

    assertThat(matches.contains(0)).isEqualTo(count > 0);
    assertThat(matches.count(0)).isEqualTo(count);
    assertThat(
            Arrays.stream(matches.atoms(0))
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(" ")))
        .isEqualTo(atoms);
  }

  @Test
  void atomsKeepTheirNumbersWhenOthersAreLeftOut() {
    Fragments fragments =
        Fragments.of(List.of("smarts"), List.of(List.of("CO"), List.of("[C,N]O")))
            .matching("largest-component exclude-elements=Cl");
    Matches matches = Fragmine.matcher(fragments).match("CO.ClCCO");

    assertThat(matches.atoms(0)).containsExactly(4, 5);
    assertThat(matches.atoms(1)).containsExactly(4, 5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[N,O;H1]C first\nC-;!@N second\n",
        "smarts name\n[N,O;H1]C first\nC-;!@N second\n",
        "# alerts\n[N,O;H1]C\tfirst\nC-;!@N\tsecond\n",
        "name,SMARTS\nfirst,\"[N,O;H1]C\"\nsecond,C-;!@N\n",
        "id;pattern\nfirst;\"[N,O;H1]C\"\nsecond;\"C-;!@N\"\n"
      })
  void listsOfSmartsAreReadAsPeopleWriteThem(String text) throws IOException {
    FragmentMatcher matcher =
        Fragmine.matcher(Fragments.read(Files.writeString(folder.resolve("alerts.txt"), text)));

    assertThat(matcher.ids()).containsExactly("first", "second");
    assertThat(matcher.match("CCO").bits().stream()).containsExactly(0);
    assertThat(matcher.match("CN").bits().stream()).containsExactly(1);
  }

  @Test
  void badFragmentsAndMoleculesAreReported() {
    FragmentMatcher matcher =
        Fragmine.matcher(
            Fragments.of(
                List.of("id", "smarts"),
                List.of(
                    List.of("a", "C("),
                    List.of("b", "CO"),
                    List.of("B", "CN"),
                    List.of("c", "[13C]"))));

    assertThat(matcher.ids()).containsExactly("b", "B_2");
    assertThat(matcher.rejected()).extracting(RejectedRecord::id).containsExactly("a", "c");
    assertThatThrownBy(() -> matcher.match("C1CC"))
        .isInstanceOf(FragmineException.class)
        .hasMessageContaining("ring 1");
    assertThatThrownBy(() -> matcher("C("))
        .isInstanceOf(FragmineException.class)
        .hasMessageContaining("No fragment");
  }

  @Test
  void manyMoleculesKeepTheirOrder() {
    Molecules.Builder molecules = Molecules.builder();
    List<String> expected = new ArrayList<>();
    for (int row = 0; row < 3_000; row++) {
      molecules.add("m" + row, row == 2_000 ? "C(" : "O" + "C".repeat(1 + row % 7));
      expected.add("m" + row + " " + row % 7);
    }
    expected.remove(2_000);
    List<String> actual = new ArrayList<>();

    List<RejectedRecord> skipped =
        matcher("CC")
            .match(molecules.build(), (id, matches) -> actual.add(id + " " + matches.count(0)));

    assertThat(actual).isEqualTo(expected);
    assertThat(skipped).extracting(RejectedRecord::index).containsExactly(2_000);
  }

  private static FragmentMatcher matcher(String smarts) {
    return Fragmine.matcher(Fragments.of(List.of("smarts"), List.of(List.of(smarts))));
  }

  private void checkMembers(Molecules molecules, Query query) {
    FragmentTable table = Fragmine.mine(molecules, query.withMembers());
    Path file = folder.resolve("fragments.csv");
    table.write(file);
    List<List<String>> members =
        table.stream().<List<String>>map(fragment -> new ArrayList<>()).toList();

    Fragmine.matcher(Fragments.read(file))
        .match(
            molecules,
            (id, matches) ->
                matches.bits().stream().forEach(fragment -> members.get(fragment).add(id)));

    assertThat(members).as("%s", query).isEqualTo(table.stream().map(Fragment::members).toList());
  }
}

package org.fragmine.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MineCommandTest {
  private static final Path DRUGS = Call.EXAMPLES.resolve("drugs.smi");
  private static final String TRIANGLE =
      "t # 0\nv 0 a,b\nv 1 7\nv 2 Zn\ne 0 1 x\ne 1 2 1\ne 2 0 1\n";

  @TempDir Path folder;

  @Test
  void printsTheTableAndOneLineBesideIt() {
    Call call = Call.withInput("Oc1ccccc1\nOC1=CC=CC=C1C\nCC\n", "mine - --min-support 2");
    assertThat(call.exit()).isZero();
    assertThat(call.out())
        .isEqualTo(
            """
            id,smarts,smiles,atoms,bonds,support,support_percent
            F1,O-c:1:c:c:c:c:c1,Oc1ccccc1,7,7,2,66.6667
            """);
    assertThat(call.err()).matches("1 fragment from 3 molecules in [0-9.]+ s\\R");
  }

  @Test
  void findsTheScaffoldsOfTheExampleAntibacterials() {
    Call call =
        Call.run(
            "mine",
            Call.EXAMPLES.resolve("drugs.csv"),
            "--rings 3-8 --class-column class --focus antibacterial --min-support 25%",
            "--max-complement-support 0 --min-atoms 11");
    assertThat(call.column("smiles"))
        .contains("NS(=O)(=O)c1ccc(N)cc1", "O=CNC1C2SC(C)(C)C(C(=O)O)N2C1=O");
    assertThat(call.column("complement_support")).containsOnly("0");
    assertThat(call.column("ring_sizes")).containsOnly("3-8");
  }

  @Test
  void keepsIdsAsTextInTheSideTables() throws IOException {
    Path members = folder.resolve("members.csv");
    Path rejected = folder.resolve("rejected.csv");
    String input = "id,smiles\n=1+1,CO\n\"a,\"\"b\",CO\n-5,CO\n@x,C(\n";
    Call call = Call.withInput(input, "mine - --members", members, "--rejected", rejected);

    assertThat(call.exit()).isZero();
    assertThat(call.err()).contains("1 of 4 records was skipped: line 5");
    assertThat(members).hasContent("fragment_id,molecule_id\nF1,'=1+1\nF1,\"a,\"\"b\"\nF1,-5\n");
    assertThat(Files.readString(rejected))
        .startsWith("line,id,reason,text\n5,'@x,")
        .endsWith("C(\n");
  }

  @Test
  void streamsTheSameRowsAndMembers() throws IOException {
    Path sortedMembers = folder.resolve("sorted.csv");
    Path streamedMembers = folder.resolve("streamed.csv");
    Call sorted = Call.run("mine", DRUGS, "--members", sortedMembers);
    Call streamed = Call.run("mine", DRUGS, "--order search --members", streamedMembers);

    assertThat(streamed.column("smarts"))
        .containsExactlyInAnyOrderElementsOf(sorted.column("smarts"));
    assertThat(streamed.column("id")).isEqualTo(sorted.column("id"));
    assertThat(Files.readAllLines(streamedMembers))
        .hasSameSizeAs(Files.readAllLines(sortedMembers));
  }

  @Test
  void writesAnSdFileThatReadsBackAsTheSameMolecules() throws IOException {
    Path sdf = folder.resolve("fragments.sdf");
    Path smi = folder.resolve("fragments.smi");
    Call.run("mine", DRUGS, "--rings 3-8 -o", sdf);
    Files.write(smi, Call.run("mine", DRUGS, "--rings 3-8").column("smiles"));

    assertThat(Files.readString(sdf)).startsWith("F1\n").contains("> <support>\n28\n\n");
    assertThat(Call.run("mine", sdf, "--strict").out())
        .isEqualTo(Call.run("mine", smi).out())
        .isNotEmpty();
  }

  @Test
  void givesAGraphTheSameCodeInEveryFile() throws IOException {
    String others = "t # 1\nv 0 A\nv 1 3\nv 2 b\ne 0 1 y\n";
    List<String> alone = Call.withInput(TRIANGLE, "mine - --rings 3-3").column("code");
    assertThat(alone).singleElement().asString().contains("[a%2Cb]", "x@", "{0}");
    assertThat(Call.withInput(others + TRIANGLE, "mine - --rings 3-3").column("code"))
        .containsAll(alone);

    Path graphs = folder.resolve("fragments.gspan");
    Call.withInput(TRIANGLE, "mine - -o", graphs);
    assertThat(Files.readString(graphs)).startsWith("t # 0 * 1\n");
    assertThat(Call.run("mine", graphs, "--rings 3-3").column("code")).isEqualTo(alone);
  }

  @Test
  void printsCountersApartFromTheTable() {
    Call call = Call.run("mine", DRUGS, "--stats");
    assertThat(call.err()).containsPattern("search_nodes: [1-9]");
    assertThat(call.out()).isEqualTo(Call.run("mine", DRUGS).out());
  }

  @Test
  void saysWhichThresholdToLowerForAnEmptyResult() {
    Call call = Call.withInput("CO\nCN\n", "mine - --min-support 100%");
    assertThat(call.exit()).isZero();
    assertThat(call.column("id")).isEmpty();
    assertThat(call.err()).contains("Lower --min-support (now 2 molecules)");
  }

  @Test
  void endsWithThreeAtALimit() {
    Call call = Call.run("mine", DRUGS, "--report all --min-support 1 --max-fragments 100");
    assertThat(call.exit()).isEqualTo(3);
    assertThat(call.column("id")).hasSize(100);
    assertThat(call.err()).contains("incomplete", "--report closed", "raise --max-fragments");
  }

  @Test
  void readsEverySpellingOfACallAlike() {
    Call plain = Call.run("mine", DRUGS, "--min-support 9 --strict --min-support 4 -o -");
    Call joined = Call.run("mine --min-support=9 --strict --min-support=4 --output=- --", DRUGS);
    assertThat(plain.column("support")).contains("4").doesNotContain("3");
    assertThat(joined.out()).isEqualTo(plain.out());
  }

  @Test
  void hasHelpWithExamples() {
    assertThat(Call.run("--help").out()).contains("mine", "Exit codes");
    assertThat(Call.run("mine --help").out()).contains("--min-support N|P%", "10%", "Examples:");
  }

  @Test
  void rehearsesWithoutFailure() {
    assertThatNoException().isThrownBy(() -> Rehearsal.main(new String[0]));
  }
}

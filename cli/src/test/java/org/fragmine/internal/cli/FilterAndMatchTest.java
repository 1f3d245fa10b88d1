package org.fragmine.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilterAndMatchTest {
  private static final Path DRUGS = Call.EXAMPLES.resolve("drugs.smi");
  private static final String MOLECULES = "OCCO glycol\nC( broken\nCN =amine\n";

  @TempDir Path folder;

  @Test
  void filterTakesWhatMineWrites() {
    String options = "--rings 3-8 --min-support 4 --report";
    Call filtered = Call.withInput(Call.run("mine", DRUGS, options, "all").out(), "filter -");

    assertThat(filtered.column("smarts"))
        .isNotEmpty()
        .isEqualTo(Call.run("mine", DRUGS, options, "closed").column("smarts"));
  }

  @Test
  void eachRowGoesToOneOfTheFiltersOutputs() throws IOException {
    Path absorbed = folder.resolve("absorbed.tsv");
    Path rejected = folder.resolve("rejected.csv");
    String table = "id,smarts,support,note\na,CC,3,x\nb,CCO,3,=1+1\nc,[CH3],3,z\n";

    Call call = Call.withInput(table, "filter - --absorbed", absorbed, "--rejected", rejected);

    assertThat(call.out()).isEqualTo("id,smarts,support,note\nb,CCO,3,'=1+1\n");
    assertThat(call.err()).contains("1 of 3 fragments was set aside");
    assertThat(Files.readAllLines(absorbed))
        .containsExactly(
            "id\tsmarts\tsupport\tnote\tabsorbed_by\tabsorbing_fragment", "a\tCC\t3\tx\tb\tCCO");
    assertThat(Files.readString(rejected)).contains("4,c,containment is not decided");
    assertThat(Call.withInput(table, "filter - --strict").exit()).isEqualTo(Command.WRONG_USE);
  }

  @Test
  void matchWritesEachReport() throws IOException {
    Path alerts = Files.writeString(folder.resolve("alerts.smarts"), "[OH]C alcohol\nC-N amine\n");

    assertThat(match(alerts, "presence"))
        .isEqualTo("molecule_id,alcohol,amine\nglycol,1,0\n'=amine,0,1\n");
    assertThat(match(alerts, "bits")).isEqualTo("molecule_id,bits\nglycol,10\n'=amine,01\n");
    assertThat(match(alerts, "counts")).endsWith("glycol,2,0\n'=amine,0,1\n");
    assertThat(match(alerts, "atoms")).endsWith("glycol,0 1 2 3,\n'=amine,,0 1\n");
  }

  @Test
  void aFailedMatchLeavesNoFile() throws IOException {
    Path fragments = Files.writeString(folder.resolve("fragments.csv"), "smarts\nCO\n");
    Path matches = folder.resolve("matches.csv");

    Call call = Call.withInput(MOLECULES, "match", fragments, "- --strict -o", matches);

    assertThat(call.exit()).isEqualTo(Command.WRONG_USE);
    assertThat(call.err()).contains("line 2 (broken)");
    assertThat(matches).doesNotExist();
  }

  @Test
  void mistakesAreNamed() {
    assertThat(Call.run("match - -").err()).contains("Standard input cannot give both");
    assertThat(Call.run("filter - --report all").err()).contains("closed, maximal");
    assertThat(Call.run("filter - -o out.sdf").err()).contains(".csv or .tsv");
    assertThat(Call.withInput("code\n[1]2[3]\n", "match -", DRUGS).err())
        .contains("labelled graphs");
    assertThat(Call.run("mine", DRUGS, "--partitions 2").err()).contains("--spark");
    assertThat(Call.run("mine", DRUGS, "--spark local").err()).contains("this installation lacks");
  }

  private static String match(Path fragments, String report) {
    Call call = Call.withInput(MOLECULES, "match", fragments, "- --report", report);
    assertThat(call.err()).contains("1 of 3 records was skipped");
    return call.out();
  }
}

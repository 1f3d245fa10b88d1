package org.fragmine.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each mistake ends with exit code 2, no result, and a message that has the cure. */
class MistakesTest {
  private static final String TABLE = "smiles,activity\nCCO,high\nCCN,low\nCCC,low\nC(,none\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          --min-suport 2                        | Did you mean --min-support
          --min-support                         | Missing required parameter
          --min-support 2.5                     | --min-support: '2.5' is neither
          --min-support 0                       | Give 1
          --min-support 4                       | more than the 3 molecules
          --min-atoms 5 --max-atoms 4           | --min-atoms 5 is above --max-atoms 4
          --min-atoms 5 --max-bonds 3           | at least 4 bonds
          --max-atoms many                      | a whole number
          --threads 0                           | from 1
          --report frequent                     | one of all, closed, maximal
          --rings 6-5                           | smaller first
          --rings 2-6                           | from 3 up
          --ring-atoms any                      | Add --rings
          --atoms element,mass                  | 'mass' is not one of element
          --atoms any,charge                    | stands alone
          --exclude-elements Xx                 | 'Xx' is not an element
          --time-limit soon                     | such as 90s
          --core C1CC                           | not a usable SMILES
          --core C.C                            | one connected structure
          --core CN --exclude-elements N        | --exclude-elements forbids
          --core CCC --max-atoms 2              | Raise --max-atoms
          --focus high                          | --class-column
          --max-complement-support 1            | needs classes
          --class-column activity               | high, low, none
          --class-column activity --focus top   | high
          --class-column activity --focus none  | No molecule is left in the focus
          --class-column potency --focus high   | activity
          --strict                              | line 5
          -o table.xls                          | .csv, .tsv
          --members -                           | Send the table to a file
          second.csv                            | Unmatched argument
          """)
  void inTheOptions(String options, String cure) {
    assertRefused(Call.withInput(TABLE, "mine -", options), cure);
  }

  @Test
  void inTheCommand() {
    assertRefused(Call.run("dig"), "one of: mine");
    assertRefused(Call.run("mine"), "INPUT");
    assertRefused(Call.run("mine", folder.resolve("absent.smi")), "absent.smi");
  }

  @Test
  void inTheRecords() {
    assertRefused(Call.withInput("smiles\nCCO\nC(\nC1C\n", "mine -"), "Most records");
    String graph = "t # 0\nv 0 1\nv 1 1\ne 0 1 1\n";
    assertRefused(Call.withInput(graph, "mine - --core CC"), "labelled graphs");
    assertRefused(Call.withInput(graph, "mine - -o", folder.resolve("a.sdf")), "Write .gspan");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void inTheOutputPaths() throws IOException {
    Path input = Files.writeString(folder.resolve("in.csv"), TABLE);
    Path output = Files.writeString(folder.resolve("out.csv"), "old");
    Path unread = folder.resolve("absent.csv");

    assertRefused(Call.run("mine", input, "-o", folder.resolve("./in.csv")), "is the input");
    assertRefused(Call.run("mine", input, "--rejected", input), "is the input");
    assertRefused(Call.run("mine", input, "-o", output, "--members", output), "two outputs");
    assertRefused(Call.run("mine", unread, "-o", folder), "is a folder");
    assertRefused(Call.run("mine", unread, "-o", folder.resolve("no/a.csv")), "Create the folder");
    assertRefused(Call.run("mine", input, "--strict -o", output), "--strict");

    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in.csv", "out.csv");
    assertThat(input).hasContent(TABLE);
    assertThat(output).hasContent("old");
  }

  private static void assertRefused(Call call, String cure) {
    assertThat(call.err()).startsWith("Error: ").contains(cure).doesNotContain("Exception");
    assertThat(call.out()).isEmpty();
    assertThat(call.exit()).isEqualTo(2);
  }
}

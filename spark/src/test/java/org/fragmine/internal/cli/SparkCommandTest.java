package org.fragmine.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.PATH;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SparkCommandTest {
  private static final String SPARK = " --spark local[2] --partitions 3";
  private static final String TABLE =
      """
      name;smiles;note
      phenol;Oc1ccccc1;"two
      lines"
      open;C1CC;
      =cresol;Cc1ccccc1O;
      ;OCCO;
      torn;C(;
      ethanol;CCO;
      """;

  @TempDir Path folder;

  private record Outcome(int exit, String out, String err) {}

  @Test
  void mineAndMatchWriteTheBytesOfOneMachine() throws IOException {
    Files.writeString(folder.resolve("in.csv"), TABLE);
    Files.writeString(folder.resolve("f.csv"), sameOnSpark("mine @in.csv --min-support 2"));
    assertThat(sameOnSpark("match @f.csv @in.csv --report atoms")).hasLineCount(5);
  }

  @Test
  void foldersGoInAndComeOut() throws IOException {
    Path parts = Files.createDirectory(folder.resolve("in"));
    Files.writeString(parts.resolve("a.smi"), "CCO ethanol\nC( torn\nCCN amine\n");
    Files.writeString(parts.resolve("b.csv"), "id,smiles\n");
    Files.writeString(parts.resolve("c.csv"), "id,smiles\nglycol,OCCO\n");
    Files.writeString(parts.resolve("_SUCCESS"), "");
    assertThat(run("mine @in --min-support 2 -o @f[1].parquet --rejected -" + SPARK).out)
        .contains("2,torn,", "a.smi: ");

    Path matches = Files.createDirectory(folder.resolve("matches"));
    Files.writeString(matches.resolve("_SUCCESS"), "");
    Path earlier = Files.writeString(matches.resolve("part-0.csv"), "earlier");
    String match = "match @f[1].parquet @in -o @matches/ --spark local --partitions 1";
    assertThat(run(match + " --strict").err).contains("line 2 (torn)");
    assertThat(earlier).hasContent("earlier");
    assertThat(run(match).exit).isZero();
    try (Stream<Path> files = Files.list(matches)) {
      assertThat(files.filter(file -> file.toString().endsWith(".csv")))
          .singleElement(PATH)
          .hasContent("molecule_id,F1,F2\nethanol,1,1\namine,1,0\nglycol,1,1\n");
    }
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in", "f[1].parquet", "matches");

    // The fragments' own SMILES serve as molecules in Parquet.
    assertThat(run("match @f[1].parquet @f[1].parquet --report bits" + SPARK).out)
        .isEqualTo("molecule_id,bits\nF1,10\nF2,11\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @in.csv --top 5              | --top is not available on Spark
          @in.csv --chains             | --chains is not available on Spark
          @in.csv --algorithm gspan    | --algorithm is not available on Spark
          @in.csv --order search       | --order is not available on Spark
          @in.csv --threads 2          | --threads is not available on Spark
          @in.csv --members @m.csv     | --members is not available on Spark
          @in.csv --spark local[0]     | is no master on this machine
          @none.csv                    | none.csv does not exist
          @in.csv --id-column number   | has no column
          @in.csv -o @mine/            | is not just an earlier result
          @mine -o @mine/out.parquet   | overlaps the input
          """)
  void aMistakeGetsOneLine(String call, String message) throws IOException {
    Files.writeString(folder.resolve("in.csv"), TABLE);
    Files.writeString(Files.createDirectory(folder.resolve("mine")).resolve("notes.txt"), "keep");
    Outcome outcome = run("mine --spark local " + call);
    assertThat(outcome.exit).isEqualTo(Command.WRONG_USE);
    assertThat(outcome.err).contains(message).hasLineCount(1);
  }

  /** Compares table and rejected records with those of one machine, and returns the table. */
  private String sameOnSpark(String call) throws IOException {
    Outcome alone = run(call + " --rejected @alone.csv");
    Outcome spark = run(call + " --rejected @spark.csv" + SPARK);
    assertThat(spark.out).as(spark.err).isEqualTo(alone.out);
    assertThat(spark.err).startsWith(alone.err.lines().findFirst().orElseThrow());
    assertThat(Files.readString(folder.resolve("spark.csv")))
        .contains("open", "torn")
        .isEqualTo(Files.readString(folder.resolve("alone.csv")));
    return spark.out;
  }

  /** Runs a command, in which a leading @ stands for the test's folder. */
  private Outcome run(String call) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words =
        Stream.of(call.split(" +"))
            .map(word -> word.replace("@", folder + "/"))
            .toArray(String[]::new);
    PrintStream messages = new PrintStream(err, true, UTF_8);
    int exit = Main.run(words, new Terminal(InputStream.nullInputStream(), out, messages, false));
    return new Outcome(exit, out.toString(UTF_8), err.toString(UTF_8));
  }
}

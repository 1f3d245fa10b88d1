package org.fragmine.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The totals that other miners give on public data, if that data lies beside the project. */
class ReferenceCountsTest {
  private static final Path DATA = Path.of(System.getProperty("fragmine.shared"), "data");

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> eachRow() throws IOException {
    Path reference = DATA.resolve("reference.tsv");
    assumeTrue(Files.exists(reference), "no reference data in " + DATA);
    return Files.readAllLines(reference).stream()
        .skip(1)
        .map(line -> line.split("\t"))
        .map(row -> DynamicTest.dynamicTest(row[0] + " " + row[1], () -> check(row)));
  }

  private void check(String[] row) throws IOException {
    Path table = folder.resolve("fragments.csv");
    Call call = Call.run("mine", DATA.resolve(row[0]), row[1], "-o", table);
    assertThat(call.exit()).as(call.err()).isZero();
    assertThat(totals(table))
        .as("fragments, sum of supports, sum of bonds")
        .containsExactly(Long.parseLong(row[2]), Long.parseLong(row[3]), Long.parseLong(row[4]));
  }

  private static long[] totals(Path table) throws IOException {
    long[] totals = new long[3];
    try (BufferedReader lines = Files.newBufferedReader(table)) {
      List<String> header = List.of(lines.readLine().split(","));
      String previous = "";
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        String[] cells = line.split(",");
        assertThat(cells[1].equals(previous)).as("a row twice").isFalse();
        previous = cells[1];
        totals[0]++;
        totals[1] += Long.parseLong(cells[header.indexOf("support")]);
        totals[2] += Long.parseLong(cells[header.indexOf("bonds")]);
      }
    }
    return totals;
  }
}

package org.fragmine.spark;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.fragmine.FragmentTable;
import org.fragmine.internal.fragments.Sheet;
import org.fragmine.internal.mine.Bridge;
import org.fragmine.internal.table.Cells;

/** The example drugs, and tables as text that can be compared. */
final class Drugs {
  static final Path FILE = Path.of(System.getProperty("fragmine.root"), "examples", "drugs.csv");

  private Drugs() {}

  static SparkSession.Builder session(String master) {
    return SparkSession.builder()
        .master(master)
        .config("spark.ui.enabled", false)
        .config("spark.driver.host", "127.0.0.1");
  }

  static List<List<String>> text(FragmentTable table) {
    Sheet sheet = Sheet.of(Bridge.get().result(table));
    return text(sheet.header(), sheet.rows().stream().map(row -> row.cells()));
  }

  static List<List<String>> text(Dataset<Row> table) {
    return text(
        List.of(table.columns()),
        table.collectAsList().stream()
            .map(
                row ->
                    IntStream.range(0, row.size()).mapToObj(i -> Cells.text(row.get(i))).toList()));
  }

  private static List<List<String>> text(List<String> header, Stream<List<String>> rows) {
    return Stream.concat(Stream.of(header), rows).toList();
  }
}

package org.fragmine.internal.spark;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.fragmine.FragmineException;
import org.fragmine.internal.option.Option;
import org.fragmine.internal.option.Options;
import org.fragmine.internal.read.ColumnNames;
import org.fragmine.internal.read.Columns;
import org.fragmine.internal.read.InputRecord;
import scala.Tuple2;

/** The molecules of a DataFrame, whose columns are named or else guessed by their names. */
@SuppressWarnings("serial") // Spark sends lambdas that call private methods.
final class TableChunks {
  private static final int NONE = -1;

  private final Dataset<Row> table;
  private final String name;
  private final Columns wanted;
  private final List<String> names;

  TableChunks(Dataset<Row> table, String name, Columns wanted) {
    this.table = table;
    this.name = name;
    this.wanted = wanted;
    names = List.of(table.columns());
  }

  /** Keeps the partitions. A record's line is its row number, from 1. */
  JavaRDD<Chunk> read(int largest) {
    int structure =
        wanted.structure() == null
            ? guessStructure()
            : named(wanted.structure(), Options.STRUCTURE_COLUMN);
    int id =
        wanted.id() == null
            ? ColumnNames.guessId(names, structure)
            : named(wanted.id(), Options.ID_COLUMN);
    int classes =
        wanted.classColumn() == null ? NONE : named(wanted.classColumn(), Options.CLASS_COLUMN);
    // Columns go by number, since a name may stand twice or hold a dot.
    return table
        .toDF(IntStream.range(0, names.size()).mapToObj(i -> "c" + i).toArray(String[]::new))
        .select(text(structure), text(id), text(classes))
        .javaRDD()
        .zipWithIndex()
        .mapPartitionsWithIndex(
            (number, rows) ->
                new Chunker(
                    number,
                    "",
                    largest,
                    () -> rows.hasNext() ? record(rows.next()) : null,
                    List::of),
            false);
  }

  private static InputRecord record(Tuple2<Row, Long> numbered) {
    Row row = numbered._1();
    long number = numbered._2() + 1;
    String id = Objects.toString(row.get(1), "").strip();
    String structure = Objects.toString(row.get(0), "");
    return InputRecord.of(
        (int) Math.min(number, Integer.MAX_VALUE),
        id.isEmpty() ? Long.toString(number) : id,
        // A molfile's first line is its title, which may be blank.
        structure.strip().contains("\n") ? structure : structure.strip(),
        row.getString(2));
  }

  private static Column text(int column) {
    return (column == NONE ? functions.lit(null) : functions.col("c" + column)).cast("string");
  }

  private int guessStructure() {
    return names.stream()
        .filter(ColumnNames::suggestsStructure)
        .min(Comparator.comparing(column -> !ColumnNames.isPlainStructure(column)))
        .map(names::indexOf)
        .orElseThrow(() -> missing("no column named like SMILES", Options.STRUCTURE_COLUMN));
  }

  private int named(String column, Option<String> option) {
    List<Integer> matching = ColumnNames.matching(names, column);
    if (matching.size() != 1) {
      throw missing(
          (matching.isEmpty() ? "no" : "more than one") + " column '" + column + "'", option);
    }
    return matching.get(0);
  }

  private FragmineException missing(String what, Option<String> option) {
    return new FragmineException(
        "There is %s in %s. Give %s one of: %s."
            .formatted(what, name, option.flag(), String.join(", ", names)));
  }
}

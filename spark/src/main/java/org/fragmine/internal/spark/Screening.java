package org.fragmine.internal.spark;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.fragmine.internal.fragments.Choices;
import org.fragmine.internal.fragments.FragmentRows;
import org.fragmine.internal.fragments.Sheet;
import org.fragmine.internal.matching.Hits;
import org.fragmine.internal.matching.MatchReport;
import org.fragmine.internal.matching.MatchSummary;
import org.fragmine.internal.matching.Screen;
import org.fragmine.internal.mine.Rejection;
import org.fragmine.internal.molecule.BadRecordException;
import org.fragmine.internal.read.InputRecord;
import org.fragmine.internal.write.CsvWriter;

/** A run of {@code match} on Spark: each partition streams past the broadcast fragments. */
@SuppressWarnings("serial") // Spark sends lambdas that call private methods.
public final class Screening {
  /** A chunk is sized so that its rows have about this many cells. */
  private static final int CELLS_PER_CHUNK = 1 << 20;

  private static final int ID_BYTES = 20;

  private final SparkSession spark;
  private final MatchReport report;
  private final List<String> ids;
  private final Blocks<List<Matched>> blocks;
  private final MatchSummary summary;

  private record Matched(String id, Hits hits) implements Serializable {}

  private record Table(Sheet sheet, Choices choices) implements Serializable {
    Screen screen() {
      return new Screen(new FragmentRows(sheet, choices), null);
    }
  }

  /** Matches all molecules. The hits stay on the executors. */
  public Screening(
      Feed feed, FragmentRows fragments, MatchReport report, boolean strict, Scope scope) {
    this.report = report;
    spark = feed.spark();
    Table table = new Table(fragments.sheet(), fragments.choices());
    ids = table.screen().ids();
    Broadcast<Sealed<Table>> shared =
        JavaSparkContext.fromSparkContext(spark.sparkContext()).broadcast(new Sealed<>(table));
    Feed.Split input =
        feed.split(Math.min(Feed.CHUNK, 1 + CELLS_PER_CHUNK / (1 + ids.size())), scope);
    boolean locates = report.locates();
    blocks =
        new Blocks<>(
            input.chunks().mapPartitions(chunks -> match(chunks, shared.value().open(), locates)),
            scope);
    Roll roll = blocks.roll();
    roll.intake().check(feed.name(), strict);
    summary = new MatchSummary(ids.size(), roll.intake(), roll.capped(), input.warnings());
  }

  public MatchSummary summary() {
    return summary;
  }

  public Blocks<?> molecules() {
    return blocks;
  }

  /** Returns the matches. For CSV, ids that a spreadsheet would run as formulas are defused. */
  public Dataset<Row> frame(boolean forCsv) {
    List<String> header = report.header(ids);
    boolean numbers = report == MatchReport.PRESENCE || report == MatchReport.COUNTS;
    List<StructField> columns = new ArrayList<>();
    for (String name : header) {
      DataType type = numbers && !columns.isEmpty() ? DataTypes.IntegerType : DataTypes.StringType;
      columns.add(
          DataTypes.createStructField(forCsv ? CsvWriter.harmless(name) : name, type, false));
    }
    MatchReport form = report;
    int fragments = ids.size();
    return spark.createDataFrame(
        blocks
            .rdd()
            .flatMap(block -> block.content().iterator())
            .map(matched -> row(matched, form, fragments, forCsv)),
        DataTypes.createStructType(columns));
  }

  /** Writes the matches on the driver, in the input's order. */
  void write(OutputStream out, char delimiter) {
    CsvWriter csv = new CsvWriter(out, delimiter);
    try {
      csv.header(report.header(ids));
      blocks.forEachContent(
          ID_BYTES + 2L * ids.size(), rows -> rows.forEach(matched -> write(matched, csv)));
      csv.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void write(Matched matched, CsvWriter csv) {
    try {
      report.write(matched.id, matched.hits, ids.size(), csv);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Row row(Matched matched, MatchReport report, int fragments, boolean forCsv) {
    Hits hits = matched.hits;
    Object[] cells = new Object[report == MatchReport.BITS ? 2 : 1 + fragments];
    cells[0] = forCsv ? CsvWriter.harmless(matched.id) : matched.id;
    for (int fragment = 0; fragment + 1 < cells.length; fragment++) {
      cells[fragment + 1] =
          switch (report) {
            case PRESENCE -> hits.present().get(fragment) ? 1 : 0;
            case BITS -> hits.bits(fragments);
            case COUNTS -> hits.count(fragment);
            case ATOMS -> hits.atomList(fragment);
          };
    }
    return RowFactory.create(cells);
  }

  private static Iterator<Block<List<Matched>>> match(
      Iterator<Chunk> chunks, Table table, boolean locates) {
    Screen screen = table.screen();
    return Stream.generate(() -> chunks)
        .takeWhile(Iterator::hasNext)
        .map(rest -> match(rest.next(), screen, locates))
        .iterator();
  }

  private static Block<List<Matched>> match(Chunk chunk, Screen screen, boolean locates) {
    List<Matched> matched = new ArrayList<>();
    List<Rejection> rejected = new ArrayList<>();
    for (InputRecord record : chunk.records()) {
      try {
        matched.add(new Matched(record.id(), screen.match(record, locates)));
      } catch (BadRecordException e) {
        rejected.add(chunk.reject(record, String.valueOf(e.getMessage())));
      }
    }
    boolean capped = locates && matched.stream().anyMatch(row -> row.hits.isCapped());
    return new Block<>(chunk, Roll.of(chunk, rejected, rejected.size(), capped), rejected, matched);
  }
}

package org.fragmine.spark;

import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.fragmine.Limit;
import org.fragmine.internal.spark.Blocks;
import org.fragmine.internal.spark.Frames;
import org.fragmine.internal.spark.Scope;
import org.jspecify.annotations.Nullable;

/**
 * A table of fragments or of matches, and the records that count nowhere in it.
 *
 * <p>The executors keep the parsed input on their disks until this is closed. The DataFrames still
 * work after that, but may read the input again.
 */
public final class SparkResult implements AutoCloseable {
  private final Dataset<Row> rows;
  private final Dataset<Row> rejected;
  private final List<String> warnings;
  private final @Nullable Limit limit;
  private final Scope scope;

  SparkResult(
      Dataset<Row> rows,
      Blocks<?> molecules,
      List<String> warnings,
      @Nullable Limit limit,
      Scope scope) {
    this.rows = rows;
    this.warnings = List.copyOf(warnings);
    this.limit = limit;
    this.scope = scope;
    rejected = Frames.rejected(rows.sparkSession(), molecules);
  }

  /** Returns the table, with the columns and the order of rows that the command line gives. */
  public Dataset<Row> rows() {
    return rows;
  }

  /** Returns the skipped molecules: {@code line}, {@code id}, {@code reason} and {@code text}. */
  public Dataset<Row> rejected() {
    return rejected;
  }

  /** Returns what a user should be told. */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns the limit that ended a search. The rows are then true, but not all. */
  public Optional<Limit> limit() {
    return Optional.ofNullable(limit);
  }

  @Override
  public void close() {
    scope.close();
  }
}

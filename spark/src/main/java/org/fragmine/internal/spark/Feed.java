package org.fragmine.internal.spark;

import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.fragmine.internal.read.Columns;
import org.jspecify.annotations.Nullable;

/**
 * Where molecules come from.
 *
 * @param path a file or folder, or null
 * @param table a caller's DataFrame, if there is no path
 * @param partitions how many to work in; null keeps a DataFrame's, and sizes those of files
 */
public record Feed(
    SparkSession spark,
    @Nullable String path,
    @Nullable Dataset<Row> table,
    Columns columns,
    @Nullable Integer partitions) {
  /** The most records of a chunk. */
  static final int CHUNK = 1024;

  private static final int PARTITION = 250_000;

  /** The records in their partitions, and what their readers had to say. */
  record Split(JavaRDD<Chunk> chunks, List<String> warnings) {}

  public Feed with(Columns named) {
    return new Feed(spark, path, table, named, partitions);
  }

  public Feed in(int count) {
    return new Feed(spark, path, table, columns, count);
  }

  /** Returns what messages call the input. */
  String name() {
    return path == null ? "the DataFrame" : path;
  }

  /** Reads the input once, and deals it out in runs of consecutive records. */
  Split split(int largestChunk, Scope scope) {
    JavaRDD<Chunk> chunks = read(largestChunk);
    if (table != null && partitions == null) {
      return new Split(chunks, List.of());
    }
    scope.keep(chunks);
    long records = chunks.map(chunk -> (long) chunk.size()).fold(0L, Long::sum);
    List<String> warnings = chunks.flatMap(chunk -> chunk.warnings().iterator()).collect();
    int cores = spark.sparkContext().defaultParallelism();
    int count = partitions == null ? (int) Math.max(cores, records / PARTITION) : partitions;
    return new Split(chunks.sortBy(Chunk::order, true, count), warnings);
  }

  private JavaRDD<Chunk> read(int largestChunk) {
    if (table != null) {
      return new TableChunks(table, name(), columns).read(largestChunk);
    }
    InputFiles files = new InputFiles(spark, name());
    return files.areParquet()
        ? new TableChunks(files.parquet(), name(), columns).read(largestChunk)
        : files.chunks(columns, largestChunk);
  }
}

package org.fragmine.spark;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.fragmine.Query;
import org.fragmine.internal.option.Options;
import org.fragmine.internal.read.Columns;
import org.fragmine.internal.spark.Feed;

/**
 * Partitioned molecules. Immutable: each method returns a changed copy.
 *
 * <pre>{@code
 * SparkMolecules screen = SparkMolecules.of(frame).classColumn("active");
 * SparkMolecules library = SparkMolecules.read(spark, "library/").partitions(400);
 * }</pre>
 *
 * <p>Nothing is read before the molecules are mined or matched.
 */
public final class SparkMolecules {
  private final Feed feed;

  private SparkMolecules(Feed feed) {
    this.feed = feed;
  }

  /** Takes a column of SMILES or molfiles from a DataFrame, in the partitions that it has. */
  public static SparkMolecules of(Dataset<Row> table) {
    return new SparkMolecules(new Feed(table.sparkSession(), null, table, Columns.GUESSED, null));
  }

  /** Takes a file or a folder: Parquet, or any format of molecules that one machine reads. */
  public static SparkMolecules read(SparkSession spark, String path) {
    return new SparkMolecules(new Feed(spark, path, null, Columns.GUESSED, null));
  }

  /** Names the column with the structures, which is otherwise guessed. */
  public SparkMolecules structureColumn(String name) {
    return with(new Columns(name, feed.columns().id(), feed.columns().classColumn()));
  }

  /** Names the column with the ids, which is otherwise guessed. */
  public SparkMolecules idColumn(String name) {
    return with(new Columns(feed.columns().structure(), name, feed.columns().classColumn()));
  }

  /** Names the column with the classes, for {@link Query#focus}. */
  public SparkMolecules classColumn(String name) {
    return with(new Columns(feed.columns().structure(), feed.columns().id(), name));
  }

  /** Deals the molecules out anew, into so many partitions of about equal size. */
  public SparkMolecules partitions(int count) {
    return new SparkMolecules(feed.in(Options.PARTITIONS.parse(Integer.toString(count))));
  }

  Feed feed() {
    return feed;
  }

  private SparkMolecules with(Columns columns) {
    return new SparkMolecules(feed.with(columns));
  }
}

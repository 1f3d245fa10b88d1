package org.fragmine.internal.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.fragmine.Monitor;
import org.fragmine.internal.fragments.FragmentRows;
import org.fragmine.internal.fragments.Sheet;
import org.fragmine.internal.matching.MatchReport;
import org.fragmine.internal.matching.MatchSummary;
import org.fragmine.internal.mine.Rejection;
import org.fragmine.internal.mine.Result;
import org.fragmine.internal.option.Settings;
import org.fragmine.internal.read.Columns;
import org.jspecify.annotations.Nullable;

/**
 * Spark, as the command line sees it. The Spark module provides this service, so that nothing of
 * Spark is needed here. What a run returns is valid until the cluster is closed.
 */
public interface Cluster extends AutoCloseable {
  /**
   * What a run is given.
   *
   * @param master Spark's master, or null for that of spark-submit
   * @param partitions how many partitions to work in, or null to go by the input's size
   * @param folder where the executors write the table, or null if the driver does
   * @param rejected takes the bad records, or null if nobody asks for them
   */
  record Request(
      @Nullable String master,
      @Nullable Integer partitions,
      String input,
      Columns columns,
      Settings settings,
      @Nullable String folder,
      @Nullable Consumer<Rejection> rejected) {}

  /** Takes a table of matches that goes to no folder. */
  record Output(OutputStream out, char delimiter) {}

  Result mine(Request request, Monitor monitor);

  /** Reads a table of fragments, which may be Parquet or a folder of parts. */
  Sheet table(Request request, String name);

  MatchSummary match(
      Request request, FragmentRows fragments, MatchReport report, @Nullable Output output)
      throws IOException;

  @Override
  void close();
}

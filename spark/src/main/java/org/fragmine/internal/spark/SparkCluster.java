package org.fragmine.internal.spark;

import org.apache.spark.SparkConf;
import org.apache.spark.sql.SparkSession;
import org.fragmine.FragmineException;
import org.fragmine.Monitor;
import org.fragmine.internal.cli.Cluster;
import org.fragmine.internal.fragments.FragmentRows;
import org.fragmine.internal.fragments.Sheet;
import org.fragmine.internal.matching.MatchReport;
import org.fragmine.internal.matching.MatchSummary;
import org.fragmine.internal.mine.Plan;
import org.fragmine.internal.mine.Result;
import org.fragmine.internal.option.Options;
import org.jspecify.annotations.Nullable;

/** The command line's Spark. It starts when a run needs it, after the options have been checked. */
public final class SparkCluster implements Cluster {
  private static final String LOOPBACK = "127.0.0.1";
  private static final String LOCAL_MASTER =
      "local(\\[(\\*|[1-9]\\d*)(, *[1-9]\\d*)?])?|local-cluster\\[ *[1-9]\\d*(, *[1-9]\\d*){2}]";

  private final Scope scope = new Scope();
  private @Nullable SparkSession session;

  @Override
  public Result mine(Request request, Monitor monitor) {
    Plan plan = Mining.plan(request.settings());
    return Failures.explaining(
        () -> {
          OutputFolder folder = folder(request, request.input());
          Mining mining = Mining.run(feed(request), plan, monitor, scope);
          listRejected(mining.molecules(), request);
          if (folder != null) {
            // One part keeps the rows in their order.
            folder.write(
                Frames.fragments(spark(request), mining.result(), folder.isCsv()).coalesce(1));
          }
          return mining.result();
        });
  }

  @Override
  public Sheet table(Request request, String name) {
    return Failures.explaining(() -> new InputFiles(spark(request), name).sheet());
  }

  @Override
  public MatchSummary match(
      Request request, FragmentRows fragments, MatchReport report, @Nullable Output output) {
    Mining.refuseThreads(request.settings());
    return Failures.explaining(
        () -> {
          OutputFolder folder = folder(request, request.input(), fragments.sheet().name());
          boolean strict = request.settings().get(Options.STRICT);
          Screening screening = new Screening(feed(request), fragments, report, strict, scope);
          listRejected(screening.molecules(), request);
          if (folder != null) {
            folder.write(screening.frame(folder.isCsv()));
          }
          if (output != null) {
            screening.write(output.out(), output.delimiter());
          }
          return screening.summary();
        });
  }

  @Override
  public void close() {
    if (session != null) {
      // Stopping frees all that the scope has kept.
      session.stop();
    }
  }

  private static void listRejected(Blocks<?> molecules, Request request) {
    if (request.rejected() != null) {
      molecules.forEachRejected(request.rejected());
    }
  }

  private Feed feed(Request request) {
    return new Feed(spark(request), request.input(), null, request.columns(), request.partitions());
  }

  private @Nullable OutputFolder folder(Request request, String... inputs) {
    String name = request.folder();
    return name == null ? null : new OutputFolder(spark(request), name, inputs);
  }

  private SparkSession spark(Request request) {
    if (session == null) {
      SparkConf conf = request.master() == null ? new SparkConf() : onLoopback(request.master());
      session =
          SparkSession.builder()
              .config(conf.setIfMissing("spark.app.name", "Fragmine"))
              .getOrCreate();
    }
    return session;
  }

  private static SparkConf onLoopback(String master) {
    if (!master.matches(LOCAL_MASTER)) {
      throw new FragmineException(
          "--spark '"
              + master
              + "' is no master on this machine, such as 'local[2]' or 'local-cluster[2,1,1024]'."
              + " For a cluster, give fragmine-spark-submit.jar to spark-submit.");
    }
    return new SparkConf()
        .setMaster(master)
        .set("spark.driver.host", LOOPBACK)
        .set("spark.driver.bindAddress", LOOPBACK)
        .set("spark.ui.enabled", "false")
        // A task that runs out of memory must not end the process that holds the rows so far.
        .set("spark.executor.killOnFatalError.depth", "0")
        .setIfMissing("spark.executor.extraClassPath", System.getProperty("java.class.path"));
  }
}

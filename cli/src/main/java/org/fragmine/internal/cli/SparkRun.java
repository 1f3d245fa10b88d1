package org.fragmine.internal.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.fragmine.FragmineException;
import org.fragmine.internal.fragments.FragmentRows;
import org.fragmine.internal.matching.MatchReport;
import org.fragmine.internal.matching.MatchSummary;
import org.fragmine.internal.mine.Rejection;
import org.fragmine.internal.mine.Result;
import org.fragmine.internal.option.Options;
import org.fragmine.internal.write.RejectedWriter;
import org.fragmine.internal.write.TableFormat;
import org.jspecify.annotations.Nullable;

/** {@code mine} and {@code match} with {@code --spark}, or under spark-submit. */
final class SparkRun {
  private final Arguments arguments;
  private final Terminal terminal;

  SparkRun(Arguments arguments, Terminal terminal) {
    this.arguments = arguments;
    this.terminal = terminal;
  }

  static void describe(Syntax syntax) {
    syntax
        .section("Spark")
        .flag(
            "MASTER",
            "Run on Spark, as in 'local[2]'. INPUT may then be Parquet or a folder, and -o"
                + " NAME.parquet or NAME/ makes a folder of Parquet or CSV parts.",
            "--spark")
        .option(Options.PARTITIONS);
  }

  /** spark-submit tells a program its master by a system property. */
  static boolean isSubmitted() {
    return System.getProperty("spark.master") != null;
  }

  static boolean isAskedFor(Arguments arguments) {
    boolean spark = arguments.has("--spark") || isSubmitted();
    if (!spark && arguments.has(Options.PARTITIONS.flag())) {
      throw new FragmineException("--partitions works on Spark only. Add --spark 'local[2]'.");
    }
    return spark;
  }

  /** Mines the first parameter, and returns the exit code. */
  int mine() throws IOException {
    String output = arguments.value("-o");
    TableFormat format =
        output == null || folder() != null
            ? TableFormat.CSV
            : TableFormat.of(Arguments.path(output));
    if (arguments.has("--members") || format.needsMembers()) {
      throw new FragmineException(
          (format.needsMembers() ? "-o " + output : "--members")
              + " is not available on Spark. Write CSV, and find the molecules with 'fragmine match'.");
    }
    Result result;
    try (Outputs outputs = new Outputs(terminal, arguments.parameter(0));
        Cluster cluster = cluster()) {
      OutputStream table = folder() == null ? outputs.open(output) : null;
      RejectedWriter rejected = outputs.rejected(arguments.value("--rejected"));
      result = cluster.mine(request(arguments.parameter(0), rejected), terminal);
      if (table != null) {
        format.write(result, table);
      }
      rejected.flush();
      outputs.commit();
    }
    return TableRun.report(result, arguments, terminal);
  }

  MatchSummary match(MatchReport report, Outputs outputs, RejectedWriter rejected)
      throws IOException {
    String name = arguments.value("-o");
    Cluster.Output output =
        folder() == null
            ? new Cluster.Output(outputs.open(name), FragmentInput.delimiterOf(name))
            : null;
    Cluster.Request request = request(arguments.parameter(1), rejected);
    try (Cluster cluster = cluster()) {
      String fragments = arguments.parameter(0);
      FragmentRows rows =
          fragments.equals(Arguments.STANDARD_STREAM)
              ? FragmentInput.read(arguments, terminal)
              : FragmentInput.rows(cluster.table(request, fragments), arguments);
      MatchCommand.screen(rows, null, arguments, terminal);
      return cluster.match(request, rows, report, output);
    }
  }

  private Cluster.Request request(String input, Consumer<Rejection> rejected) {
    if (input.equals(Arguments.STANDARD_STREAM)) {
      throw new FragmineException("Spark cannot read standard input. Name a file or a folder.");
    }
    return new Cluster.Request(
        arguments.value("--spark"),
        arguments.settings().find(Options.PARTITIONS),
        input,
        arguments.columns(),
        arguments.settings(),
        folder(),
        arguments.has("--rejected") ? rejected : null);
  }

  private @Nullable String folder() {
    String name = arguments.value("-o");
    boolean isFolder =
        name != null && (name.endsWith("/") || name.toLowerCase(Locale.ROOT).endsWith(".parquet"));
    return isFolder ? name : null;
  }

  private static Cluster cluster() {
    return ServiceLoader.load(Cluster.class)
        .findFirst()
        .orElseThrow(
            () ->
                new FragmineException(
                    "--spark needs Spark, which this installation lacks. Run ./fragmine from a"
                        + " checkout, or give fragmine-spark-submit.jar to spark-submit."));
  }
}

package org.fragmine.internal.benchmark.suite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fragmine.internal.benchmark.library.Library;
import org.fragmine.internal.benchmark.library.Screens;
import org.fragmine.internal.benchmark.measure.Run;
import org.fragmine.internal.benchmark.page.Plot;
import org.fragmine.internal.benchmark.page.Table;
import org.fragmine.internal.benchmark.page.Target;

/** Time and memory against the number of molecules, up to a million. */
final class Scale {
  private static final int MILLION = 1_000_000;
  private static final List<Integer> SIZES = List.of(10_000, 30_000, 100_000, 300_000, MILLION);
  private static final long SEED = 1;
  private static final String OPTIONS = " --rings 3-8 --min-support 1%";
  private static final String SPARK = " --spark local[2] --partitions ";
  private static final int PARTITION_SIZE = 50_000;
  private static final String HEAP = "4g";

  private Scale() {}

  static void onOneMachine(Bench bench) throws IOException, InterruptedException {
    String curve = OPTIONS.strip();
    Plot plot = new Plot(2, List.of(curve));
    Plot.Panel time = plot.panel("Time", "Molecules", "Seconds");
    Plot.Panel memory = plot.panel("Peak memory", "Molecules", "MB");
    Table table = new Table("Molecules", "Fragments", "Seconds", "Peak MB");
    List<Run> runs = new ArrayList<>();
    for (int size : SIZES) {
      Run run = bench.median(bench.repeats, "molecules", HEAP, mine(bench, size));
      runs.add(run);
      time.add(curve, size, run.seconds());
      memory.add(curve, size, run.megabytes());
      table.add(size, Bench.fragments(run), run.seconds(), run.megabytes());
    }
    Run whole = runs.get(SIZES.indexOf(MILLION));
    Run tenth = runs.get(SIZES.indexOf(MILLION / 10));
    Table growth = new Table("From 100,000 to a million", "Ratio", "Target");
    double slower = whole.seconds() / tenth.seconds();
    double larger = whole.megabytes() / tenth.megabytes();
    growth.add("Time", slower, Target.atMost(11).judge(slower));
    growth.add("Peak memory", larger, Target.atMost(11).judge(larger));
    bench.publish(
        "molecules",
        bench.draw("molecules", "Time and memory against molecules", plot),
        table,
        growth);
  }

  static void onSpark(Bench bench) throws IOException, InterruptedException {
    // The first use fetches and builds Spark.
    bench.once("spark-build", HEAP, Startup.EXAMPLE + SPARK + 1);
    Table table =
        new Table(
            "Molecules",
            "Fragments",
            "Seconds alone",
            "Seconds on Spark",
            "Peak MB on Spark",
            "Ratio",
            "Target");
    for (int size : List.of(MILLION / 10, MILLION)) {
      String mine = mine(bench, size);
      Run alone = bench.once("alone", HEAP, mine);
      Run spark = bench.once("spark", HEAP, mine + SPARK + size / PARTITION_SIZE);
      if (alone.finished()
          && spark.finished()
          && Files.mismatch(alone.output(), spark.output()) >= 0) {
        bench.fail("Spark gave other rows for " + size + " molecules");
      }
      double ratio = spark.seconds() / alone.seconds();
      table.add(
          size,
          Bench.fragments(spark),
          alone.seconds(),
          spark.seconds(),
          spark.megabytes(),
          ratio,
          size == MILLION ? Target.atMost(3).judge(ratio) : "");
    }
    bench.publish("spark", table);
  }

  /** Writes the first molecules of the library, and returns the arguments that mine them. */
  private static String mine(Bench bench, int size) throws IOException {
    String name = "library-" + size + ".csv";
    try (Stream<String> lines = Files.lines(library(bench.folders))) {
      Files.write(bench.folders.work().resolve(name), lines.limit(size + 1L).toList());
    }
    return "mine " + name + OPTIONS;
  }

  private static Path library(Folders folders) throws IOException {
    Path file = folders.work().resolve("million.csv");
    if (!Files.exists(file)) {
      System.err.println("Generating " + file);
      new Library(Screens.smiles(folders.data().resolve("hiv.csv")), SEED).write(file, MILLION);
    }
    return file;
  }
}

package org.fragmine.internal.benchmark.suite;

import java.io.IOException;
import java.util.List;
import org.fragmine.internal.benchmark.measure.Run;
import org.fragmine.internal.benchmark.measure.Tally;
import org.fragmine.internal.benchmark.page.Plot;
import org.fragmine.internal.benchmark.page.Table;

/** How low a minimum support one can afford. */
final class Supports {
  private static final List<String> CURVES =
      List.of("hiv.csv", "hiv.csv --rings 3-8", "bace.csv", "bace.csv --rings 3-8");
  private static final List<String> PERCENTS =
      List.of("20", "10", "5", "2", "1", "0.5", "0.2", "0.1");
  private static final String HEAP = "2g";
  private static final String LIMIT = " --time-limit 30s";

  /** A curve ends with the first run that takes longer than this. */
  private static final double LAST_SECONDS = 4;

  private Supports() {}

  static void run(Bench bench) throws IOException, InterruptedException {
    Plot plot = new Plot(2, CURVES);
    Plot.Panel time = plot.panel("Time", "Minimum support, %", "Seconds");
    Plot.Panel size = plot.panel("Closed fragments", "Minimum support, %", "Fragments");
    Table table = new Table("Input", "Lowest support run", "Fragments", "Seconds", "Peak MB");
    for (String curve : CURVES) {
      List<Object> lowest = List.of(curve, "", "", "", "");
      for (String percent : PERCENTS) {
        Run run =
            bench.once(
                "support", HEAP, "mine " + curve + LIMIT + " --min-support " + percent + "%");
        if (run.finished()) {
          long fragments = Tally.ofTable(run.output()).fragments();
          time.add(curve, Double.parseDouble(percent), run.seconds());
          size.add(curve, Double.parseDouble(percent), (double) fragments);
          lowest = List.of(curve, percent + "%", fragments, run.seconds(), run.megabytes());
        }
        if (!run.finished() || run.seconds() > LAST_SECONDS) {
          break;
        }
      }
      table.add(lowest.toArray());
    }
    bench.publish(
        "support", bench.draw("support", "Time and fragments against support", plot), table);
  }
}

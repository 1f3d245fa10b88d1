package org.fragmine.internal.benchmark.suite;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.fragmine.Fragmine;
import org.fragmine.FragmineException;
import org.fragmine.internal.benchmark.measure.Call;
import org.fragmine.internal.benchmark.measure.Machine;
import org.fragmine.internal.benchmark.measure.Search;
import org.fragmine.internal.benchmark.page.Table;
import org.fragmine.internal.benchmark.page.Target;
import org.fragmine.internal.benchmark.peer.Workload;
import org.fragmine.internal.search.Counters;

/** Measurements of the default search inside this JVM, which has no flags, like KNIME's. */
final class InProcess {
  static final String STEROIDS = "steroids.smi " + Workload.PEER_LABELS;

  /** Two threads should be 1.8 times faster than one. */
  private static final int EFFICIENCY_PERCENT = 90;

  /** A ratio of two short times is noisy, so short searches are repeated for about this long. */
  private static final double SCALING_SECONDS = 20;

  private InProcess() {}

  /** Times the library from file to sorted table, once its code has been compiled. */
  static void warm(Bench bench) throws IOException {
    Table table = new Table("", "Fragments", "Seconds");
    for (Workload workload : bench.workloads) {
      Call call = bench.call(workload.argumentsAsPeer());
      int fragments = Fragmine.mine(call.read(), call.query()).size();
      double[] seconds = new double[bench.repeats];
      for (int i = 0; i < seconds.length; i++) {
        long start = System.nanoTime();
        Fragmine.mine(call.read(), call.query());
        seconds[i] = (System.nanoTime() - start) / 1e9;
      }
      table.add(workload, fragments, median(seconds));
    }
    bench.publish("warm", table);
  }

  static void threads(Bench bench) throws IOException {
    Table table =
        new Table(
            "Search",
            "Fragments",
            "Seconds, 1 thread",
            "Seconds, " + Machine.CORES + " threads",
            "Times faster",
            "Target");
    for (Workload workload : List.of(Workload.A, Workload.B, Workload.E, Workload.H)) {
      addScaling(bench, table, workload.name(), workload.argumentsAsPeer());
    }
    String oneLabel = "bace.csv --min-support 20% --atoms any";
    addScaling(bench, table, "One seed atom: `" + oneLabel + "`", oneLabel);
    bench.publish("threads", table);
  }

  static void nodes(Bench bench) throws IOException {
    Table table =
        new Table("Search", "Closed fragments", "Search nodes", "Nodes per fragment", "Target");
    addNodes(bench, table, "C", Workload.C.arguments());
    addNodes(bench, table, "The steroids at support 6", STEROIDS + " --min-support 6");
    bench.publish("nodes", table);
  }

  private static void addScaling(Bench bench, Table table, String name, String arguments) {
    Search search = new Search(bench.call(arguments));
    long fragments = finish(bench, search, Machine.CORES).fragments();
    double once = finish(bench, search, 1).seconds();
    int repeats = Math.max(bench.repeats, (int) (SCALING_SECONDS / once));
    double[] alone = new double[repeats];
    double[] together = new double[repeats];
    for (int i = 0; i < repeats; i++) {
      alone[i] = finish(bench, search, 1).seconds();
      together[i] = finish(bench, search, Machine.CORES).seconds();
    }
    double ratio = median(alone) / median(together);
    Target target = Target.atLeast(EFFICIENCY_PERCENT * Machine.CORES / 100.0);
    table.add(name, fragments, median(alone), median(together), ratio, target.judge(ratio));
  }

  private static void addNodes(Bench bench, Table table, String name, String arguments) {
    Search.Outcome outcome = finish(bench, new Search(bench.call(arguments)), 1);
    long nodes = outcome.count(Counters.NODES);
    double each = (double) nodes / outcome.fragments();
    table.add(name, outcome.fragments(), nodes, each, Target.atMost(20).judge(each));
  }

  private static Search.Outcome finish(Bench bench, Search search, int threads) {
    Search.Outcome outcome = search.run(threads, bench.cap);
    if (!outcome.finished()) {
      throw new FragmineException("The search ran out of time or memory. Raise --cap.");
    }
    return outcome;
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}

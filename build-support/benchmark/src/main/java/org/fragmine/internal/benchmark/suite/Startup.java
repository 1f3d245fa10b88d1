package org.fragmine.internal.benchmark.suite;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.fragmine.internal.benchmark.measure.Jvm;
import org.fragmine.internal.benchmark.measure.Run;
import org.fragmine.internal.benchmark.page.Table;
import org.fragmine.internal.benchmark.page.Target;
import org.fragmine.internal.benchmark.peer.CdkParse;

/** How long the smallest run takes, beside the least that any program on CDK needs. */
final class Startup {
  /** The first command of the README. */
  static final String EXAMPLE = "mine examples/drugs.smi --rings 3-8 --min-support 4";

  private static final int REPEATS = 11;

  private Startup() {}

  static void run(Bench bench) throws IOException, InterruptedException {
    List<String> parse = Jvm.command(CdkParse.class, "CC(=O)Oc1ccccc1C(=O)O");
    Run floor = bench.stopwatch.median(REPEATS, "cdk-parse", parse, Map.of());
    Run ours = bench.median(REPEATS, "example", Bench.HEAP, EXAMPLE);
    double ratio = ours.seconds() / floor.seconds();
    Table table = new Table("Process", "Seconds", "Peak MB", "Ratio", "Target");
    table.add("A JVM that parses one SMILES with CDK", floor.seconds(), floor.megabytes(), "", "");
    table.add(
        "`./fragmine " + EXAMPLE + "`",
        ours.seconds(),
        ours.megabytes(),
        ratio,
        Target.atMost(2).judge(ratio));
    bench.publish("startup", table);
  }
}

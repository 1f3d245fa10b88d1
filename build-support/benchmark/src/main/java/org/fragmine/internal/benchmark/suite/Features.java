package org.fragmine.internal.benchmark.suite;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.fragmine.internal.benchmark.library.Screens;
import org.fragmine.internal.benchmark.measure.Run;
import org.fragmine.internal.benchmark.page.Table;
import org.fragmine.internal.benchmark.page.Target;
import org.fragmine.internal.benchmark.peer.CdkLoop;
import org.fragmine.internal.benchmark.peer.Workload;

/** What filtering, compressing, ranking, testing and matching cost, each beside a yardstick. */
final class Features {
  private static final String SCREEN =
      "mine hiv.csv --rings 5-6 --class-column HIV_active --focus 1";

  /** CDK's loop takes minutes, so it gets one molecule in this many. */
  private static final int SAMPLE_STEP = 10;

  private final Bench bench;
  private final Table table =
      new Table("Command", "Seconds", "Peak MB", "Yardstick", "Its seconds", "Ratio", "Target");

  Features(Bench bench) {
    this.bench = bench;
  }

  void run() throws IOException, InterruptedException {
    Run all =
        bench.fragmine("all", "mine chemical340.gspan --min-support 2% --report all -o all.csv");
    Run filter = bench.fragmine("filter", "filter all.csv --report closed");
    add(
        "`filter`, on all fragments of chemical340 at 2%",
        filter, "mining and writing them", all.seconds(), 5);

    Run closed = bench.fragmine("closed", "mine " + Workload.E.arguments());
    add(
        "`compress bace.csv`",
        bench.fragmine("compress", "compress bace.csv"),
        "E",
        closed.seconds(),
        1);

    double contrast = bench.fragmine("contrast", "mine " + Workload.H.arguments()).seconds();
    rank("--top 100", contrast, 3);
    rank("--significance tarone", contrast, 3);
    rank("--significance tarone --min-support 50", contrast, 3);
    rank("--significance westfall-young --permutations 1000", contrast, 20);
    rank("--significance westfall-young --permutations 1000 --min-support 50", contrast, 20);

    match();
    bench.publish("features", table);
  }

  private void rank(String options, double contrast, int bound)
      throws IOException, InterruptedException {
    add("`" + options + "`", bench.fragmine("rank", SCREEN + " " + options), "H", contrast, bound);
  }

  private void match() throws IOException, InterruptedException {
    Run top = bench.once("top", Bench.HEAP, "mine hiv.csv --top 1000 -o top.csv");
    Run match = bench.fragmine("match", "match top.csv hiv.csv");
    if (!top.finished() || !match.finished()) {
      return;
    }
    System.err.println("CDK's matcher");
    CdkLoop cdk = new CdkLoop(bench.folders.work().resolve("top.csv"));
    List<String> molecules = Screens.smiles(bench.folders.data().resolve("hiv.csv"));
    List<String> ours = Files.readAllLines(match.output());
    long start = System.nanoTime();
    for (int row = SAMPLE_STEP; row < ours.size(); row += SAMPLE_STEP) {
      // A row is the molecule's record number, then its bits.
      String[] numberAndBits = ours.get(row).split(",", 2);
      if (!cdk.match(molecules.get(Integer.parseInt(numberAndBits[0]) - 1))
          .equals(numberAndBits[1])) {
        bench.fail("CDK matches other fragments in record " + numberAndBits[0] + " of hiv.csv");
      }
    }
    double loop = SAMPLE_STEP * (System.nanoTime() - start) / 1e9;
    add("`match`, 1,000 fragments against hiv.csv", match, "a loop over CDK's matcher", loop, 0.2);
  }

  private void add(String command, Run run, String yardstick, double seconds, double bound) {
    double ratio = run.seconds() / seconds;
    table.add(
        command,
        run.seconds(),
        run.megabytes(),
        yardstick,
        seconds,
        ratio,
        Target.atMost(bound).judge(ratio));
  }
}

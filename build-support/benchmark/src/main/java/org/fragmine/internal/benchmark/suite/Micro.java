package org.fragmine.internal.benchmark.suite;

import java.io.IOException;
import org.fragmine.internal.benchmark.micro.GraphLoops;
import org.fragmine.internal.benchmark.page.Table;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the JMH benchmarks briefly. */
final class Micro {
  private Micro() {}

  static void run(Bench bench) throws IOException {
    Options options =
        new OptionsBuilder()
            .include(GraphLoops.class.getPackageName())
            .param("data", bench.folders.data().toString())
            .forks(1)
            .warmupIterations(2)
            .warmupTime(TimeValue.seconds(1))
            .measurementIterations(bench.repeats)
            .measurementTime(TimeValue.seconds(1))
            .shouldFailOnError(true)
            .output(bench.folders.work().resolve("jmh.log").toString())
            .build();
    Table table = new Table("Benchmark", "Mean", "Slowest iteration", "Unit");
    try {
      System.err.println("JMH");
      for (RunResult run : new Runner(options).run()) {
        Result<?> result = run.getPrimaryResult();
        String name = run.getParams().getBenchmark().replaceFirst(".*micro\\.", "");
        table.add(
            "`" + name + "`",
            result.getScore(),
            result.getStatistics().getMax(),
            result.getScoreUnit());
      }
    } catch (RunnerException e) {
      throw new IOException("JMH failed; see jmh.log in " + bench.folders.work(), e);
    }
    bench.publish("micro", table);
  }
}

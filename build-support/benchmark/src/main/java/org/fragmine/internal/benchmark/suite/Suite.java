package org.fragmine.internal.benchmark.suite;

import java.io.IOException;
import java.util.Locale;

/** The parts of the benchmark. Those that measure inside this process come last. */
public enum Suite {
  WORKLOADS,
  STARTUP,
  SUPPORT,
  MOLECULES,
  FEATURES,
  SPARK,
  MICRO,
  WARM,
  THREADS,
  NODES,
  FORMS,
  DUPLICATES,
  PRUNING,
  LEVELWISE,
  RINGS;

  public void run(Bench bench) throws IOException, InterruptedException {
    bench.begin(this);
    switch (this) {
      case WORKLOADS -> new Workloads(bench).run();
      case STARTUP -> Startup.run(bench);
      case SUPPORT -> Supports.run(bench);
      case MOLECULES -> Scale.onOneMachine(bench);
      case FEATURES -> new Features(bench).run();
      case SPARK -> Scale.onSpark(bench);
      case MICRO -> Micro.run(bench);
      case WARM -> InProcess.warm(bench);
      case THREADS -> InProcess.threads(bench);
      case NODES -> InProcess.nodes(bench);
      case FORMS -> new Papers(bench, Comparison.FORMS).run(toString());
      case DUPLICATES -> new Papers(bench, Comparison.DUPLICATES).run(toString());
      case PRUNING -> new Papers(bench, Comparison.PRUNING).run(toString());
      case LEVELWISE -> new Papers(bench, Comparison.LEVELWISE).run(toString());
      case RINGS -> new Papers(bench, Comparison.RINGS).run(toString());
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

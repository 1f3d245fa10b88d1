package org.fragmine.internal.benchmark.suite;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fragmine.internal.benchmark.measure.Search;
import org.fragmine.internal.benchmark.measure.Search.Outcome;
import org.fragmine.internal.benchmark.page.Plot;
import org.fragmine.internal.benchmark.page.Table;
import org.fragmine.internal.benchmark.suite.Comparison.Input;
import org.fragmine.internal.benchmark.suite.Comparison.Method;
import org.fragmine.internal.search.Counters;

/** The papers' methods side by side: time, fragments and embeddings against support. */
final class Papers {
  /** A curve ends with the first search that takes longer than this. */
  private static final double LAST_SECONDS = 4;

  private static final Duration CAP = Duration.ofSeconds(40);

  /** Short searches are repeated for this long, since the processor's clock is coarse. */
  private static final double ROUND_SECONDS = 0.2;

  private final Bench bench;

  /** Several comparisons share a method. */
  private final Map<String, Outcome> measured = new HashMap<>();

  Papers(Bench bench) {
    this.bench = bench;
  }

  void run() throws IOException {
    for (Comparison comparison : Comparison.ALL) {
      Plot plot = new Plot(3, comparison.methods().stream().map(Method::name).toList());
      List<String> header =
          new ArrayList<>(
              List.of(
                  "Input",
                  "Method",
                  "Fragments",
                  "CPU seconds",
                  "Search nodes",
                  "Fragments made",
                  "Embeddings made"));
      comparison.rules().forEach(rule -> header.add("Pruned by " + rule.replace('_', ' ')));
      Table table = new Table(header.toArray(String[]::new));
      for (Input input : comparison.inputs()) {
        drawCurves(comparison, input, plot);
        addRows(comparison, input, table);
      }
      String description = "Time, fragments and embeddings against support";
      bench.publish(comparison.name(), bench.draw(comparison.name(), description, plot), table);
    }
  }

  private void drawCurves(Comparison comparison, Input input, Plot plot) {
    String across = "Minimum support, molecules";
    Plot.Panel time = plot.panel(input.name() + ": time", across, "CPU seconds");
    Plot.Panel fragments = plot.panel(input.name() + ": fragments", across, "Fragments made");
    Plot.Panel embeddings = plot.panel(input.name() + ": embeddings", across, "Embeddings made");
    for (Method method : comparison.methods()) {
      for (int support : input.supports()) {
        Outcome outcome = outcome(input.arguments(method, support));
        if (outcome.finished()) {
          time.add(method.name(), support, outcome.cpuSeconds());
          fragments.add(method.name(), support, (double) outcome.count(Counters.FRAGMENTS));
          embeddings.add(method.name(), support, (double) outcome.count(Counters.EMBEDDINGS));
        }
        if (!outcome.finished() || outcome.cpuSeconds() > LAST_SECONDS) {
          break;
        }
      }
    }
  }

  /** Adds each method's figures at the lowest support that all methods reached. */
  private void addRows(Comparison comparison, Input input, Table table) {
    int support =
        input.supports().stream()
            .filter(
                s -> comparison.methods().stream().allMatch(m -> reached(input.arguments(m, s))))
            .reduce(input.supports().get(0), Math::min);
    long expected = outcome(input.arguments(comparison.methods().get(0), support)).fragments();
    for (Method method : comparison.methods()) {
      Outcome outcome = outcome(input.arguments(method, support));
      if (!outcome.finished() || (outcome.fragments() != expected && !method.isInduced())) {
        bench.fail(
            input.arguments(method, support) + " gave " + outcome.fragments() + " fragments");
      }
      List<Object> row =
          new ArrayList<>(
              List.of(
                  input.name() + " at " + support,
                  method.name(),
                  outcome.fragments(),
                  outcome.cpuSeconds(),
                  outcome.count(Counters.NODES),
                  outcome.count(Counters.FRAGMENTS),
                  outcome.count(Counters.EMBEDDINGS)));
      comparison.rules().forEach(rule -> row.add(outcome.count("pruned_by_" + rule)));
      table.add(row.toArray());
    }
  }

  private boolean reached(String arguments) {
    return measured.containsKey(arguments) && outcome(arguments).finished();
  }

  private Outcome outcome(String arguments) {
    return measured.computeIfAbsent(arguments, this::measure);
  }

  /** Takes the best of some rounds, since the first ones also pay for the compiler. */
  private Outcome measure(String arguments) {
    Search search = new Search(bench.call(arguments));
    Outcome best = round(search);
    for (int i = 1; i < bench.repeats && best.finished() && best.cpuSeconds() < LAST_SECONDS; i++) {
      Outcome next = round(search);
      best = next.finished() && next.cpuSeconds() < best.cpuSeconds() ? next : best;
    }
    return best;
  }

  private static Outcome round(Search search) {
    double total = 0;
    for (int runs = 1; ; runs++) {
      Outcome last = search.run(1, CAP);
      total += last.cpuSeconds();
      if (total >= ROUND_SECONDS || !last.finished()) {
        return new Outcome(
            last.finished(), last.seconds(), total / runs, last.fragments(), last.counters());
      }
    }
  }
}

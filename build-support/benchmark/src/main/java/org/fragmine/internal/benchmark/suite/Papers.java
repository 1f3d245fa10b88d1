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
  /** The processor time at which a search is given up, and its curve ends. */
  private static final Duration CAP = Duration.ofSeconds(30);

  /** Short searches are repeated for this long, since the processor's clock is coarse. */
  private static final double ROUND_SECONDS = 0.1;

  /** No further round is started after this time. */
  private static final double POINT_SECONDS = 3;

  private static final List<String> COLUMNS =
      List.of(
          "Input",
          "Method",
          "Fragments",
          "CPU seconds",
          "Search nodes",
          "Fragments made",
          "Embeddings made");

  private final Bench bench;
  private final Comparison comparison;
  private final Plot plot;
  private final Table table;

  Papers(Bench bench, Comparison comparison) {
    this.bench = bench;
    this.comparison = comparison;
    plot = new Plot(3, comparison.methods().stream().map(Method::name).toList());
    List<String> header = new ArrayList<>(COLUMNS);
    comparison.rules().forEach(rule -> header.add("Pruned by " + rule.replace('_', ' ')));
    table = new Table(header.toArray(String[]::new));
  }

  void run(String section) throws IOException {
    Comparison.INPUTS.forEach(this::compareOn);
    String description = "Time, fragments and embeddings against support";
    bench.publish(section, bench.draw(section, description, plot), table);
  }

  private void compareOn(Input input) {
    String across = "Minimum support, molecules";
    Plot.Panel time = plot.panel(input.name() + ": time", across, "CPU seconds");
    Plot.Panel fragments = plot.panel(input.name() + ": fragments", across, "Fragments made");
    Plot.Panel embeddings = plot.panel(input.name() + ": embeddings", across, "Embeddings made");
    Map<Integer, Long> agreed = new HashMap<>();
    for (Method method : comparison.methods()) {
      Outcome last = null;
      int lowest = 0;
      for (int support : input.supports()) {
        Outcome outcome = measure(input.arguments(method, support));
        if (!outcome.finished()) {
          break;
        }
        if (!method.isInduced()
            && agreed.computeIfAbsent(support, s -> outcome.fragments()) != outcome.fragments()) {
          bench.fail(input.arguments(method, support) + " found another number of fragments");
        }
        time.add(method.name(), support, outcome.cpuSeconds());
        fragments.add(method.name(), support, (double) outcome.count(Counters.FRAGMENTS));
        embeddings.add(method.name(), support, (double) outcome.count(Counters.EMBEDDINGS));
        last = outcome;
        lowest = support;
      }
      if (last != null) {
        addRow(input.name() + " at " + lowest, method, last);
      }
    }
  }

  private void addRow(String input, Method method, Outcome outcome) {
    List<Object> row = new ArrayList<>(List.of(input, method.name()));
    row.add(outcome.fragments());
    row.add(outcome.cpuSeconds());
    row.add(outcome.count(Counters.NODES));
    row.add(outcome.count(Counters.FRAGMENTS));
    row.add(outcome.count(Counters.EMBEDDINGS));
    comparison.rules().forEach(rule -> row.add(outcome.count("pruned_by_" + rule)));
    table.add(row.toArray());
  }

  /** Takes the best of some rounds, since the first ones also pay for the compiler. */
  private Outcome measure(String arguments) {
    Search search = new Search(bench.call(arguments));
    Outcome best = round(search);
    double spent = best.cpuSeconds();
    for (int i = 1; i < bench.repeats && best.finished() && spent < POINT_SECONDS; i++) {
      Outcome next = round(search);
      spent += next.cpuSeconds();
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

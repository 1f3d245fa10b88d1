package org.fragmine.internal.mine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.fragmine.FragmineException;
import org.fragmine.Limit;
import org.fragmine.Monitor;
import org.fragmine.internal.notation.CodeWriter;
import org.fragmine.internal.option.Options;
import org.fragmine.internal.option.Settings;
import org.fragmine.internal.read.GraphLabels;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Control;
import org.fragmine.internal.search.Database;
import org.fragmine.internal.table.Census;
import org.fragmine.internal.table.Row;
import org.fragmine.internal.table.RowPacker;
import org.jspecify.annotations.Nullable;

/** One run, from records to a table: load, search, sort. */
public final class Pipeline {
  /** The part of the progress bar that loading gets. */
  private static final double LOADING = 0.1;

  private final Plan plan;
  private final Settings settings;
  private final Control control;
  private final List<String> warnings = new ArrayList<>();
  private Monitor monitor = new Monitor() {};
  private boolean keepsMembers;
  private boolean keepsGraphs = true;
  private @Nullable Function<Layout, Consumer<Row>> stream;

  public Pipeline(Settings settings) {
    this(Plan.of(settings));
  }

  public Pipeline(Plan plan) {
    this.plan = plan;
    settings = plan.settings();
    control = new Control(settings.threads());
  }

  public Pipeline monitor(Monitor watcher) {
    monitor = watcher;
    return this;
  }

  public Pipeline keepMembers(boolean keep) {
    keepsMembers = keep;
    return this;
  }

  /** Sets whether rows keep their graphs, as they do unless text is all that will be written. */
  public Pipeline keepGraphs(boolean keep) {
    keepsGraphs = keep;
    return this;
  }

  /** Hands rows over as they are found, one at a time, instead of storing them. */
  public Pipeline streamTo(Function<Layout, Consumer<Row>> opener) {
    stream = opener;
    return this;
  }

  /** Mines an input. */
  public Result run(Source source) {
    try (Watchdog watchdog = new Watchdog(monitor, control)) {
      Search search = prepare(source, watchdog);
      search.runAndRelease(watchdog);
      watchdog.checkCancelled();
      return finish(search.layout, search.rows, search.constraints);
    } catch (OutOfMemoryError e) {
      throw new FragmineException(Advice.inputTooLarge(source.name()), e);
    }
  }

  /** Makes the table of a search that is run elsewhere, over molecules that are not at hand. */
  public Result assemble(Census census, BiConsumer<Collector, Control> search) {
    Source none = new Source("the input", List.of(), null, plan.hasClasses(), List.of());
    Layout layout = new Layout(plan, none, census, new int[0], List.of(), false);
    Constraints constraints = plan.constraints(census);
    Collector rows = collector(layout);
    try (Watchdog watchdog = new Watchdog(monitor, control)) {
      watch(watchdog, rows);
      search.accept(rows, control);
      watchdog.checkCancelled();
    }
    return finish(layout, rows, constraints);
  }

  private Search prepare(Source source, Watchdog watchdog) {
    Loader loader = new Loader(source, plan, control);
    String message = "Reading " + Advice.count(source.records().size(), "molecule");
    watchdog.phase(0, LOADING, loader::progress, () -> message, null);
    loader.parse();
    watchdog.checkCancelled();
    Dataset dataset = loader.dataset();
    warnings.addAll(source.warnings());
    warnings.addAll(dataset.intake().warnings());
    warnings.addAll(plan.warnings(dataset.census()));
    return new Search(source, dataset);
  }

  private Collector collector(Layout layout) {
    GraphLabels labels = layout.source().graphLabels();
    Method method = plan.method();
    return new Collector(
        () ->
            new RowPacker(
                labels == null ? method.smartsWriter(plan.matching()) : new CodeWriter(labels),
                labels == null ? method.smilesWriter(plan.matching()) : null,
                keepsGraphs,
                keepsMembers),
        control,
        settings.get(Options.MAX_FRAGMENTS),
        stream == null ? null : stream.apply(layout));
  }

  private void watch(Watchdog watchdog, Collector rows) {
    watchdog.phase(
        LOADING,
        1,
        control::progress,
        () -> "Searching: " + Advice.count(rows.count(), "fragment"),
        settings.find(Options.TIME_LIMIT));
  }

  private Result finish(Layout layout, Collector rows, Constraints constraints) {
    // Read first: a deadline that passes during the sort has cut nothing off.
    Limit limit = limit(control.stopReason());
    if (!plan.method().ranksRows() && settings.get(Options.ORDER).equals("support")) {
      rows.store().sort(control.threads());
    }
    if (limit != null) {
      warnings.add(Advice.limit(limit, settings, rows.count()));
    } else if (layout.census().total() == 0) {
      warnings.add("There are no molecules in " + layout.source().name() + ".");
    } else if (rows.count() == 0) {
      warnings.add(plan.method().explainEmpty(settings, constraints));
    }
    return new Result(
        layout,
        rows.store(),
        rows.count(),
        limit,
        List.copyOf(warnings),
        Collections.unmodifiableMap(control.counters().snapshot()));
  }

  private static @Nullable Limit limit(Control.@Nullable Stop stop) {
    if (stop == null) {
      return null;
    }
    return switch (stop) {
      case TIME_LIMIT -> Limit.TIME;
      case RESULT_LIMIT -> Limit.FRAGMENTS;
      case MEMORY_LIMIT -> Limit.MEMORY;
      case CANCELLED -> throw new CancellationException("The run was cancelled.");
    };
  }

  /** The only holder of the database, which it lets go so that sorting has the memory. */
  private final class Search {
    final Layout layout;
    final Constraints constraints;
    final Collector rows;
    private @Nullable Job job;

    Search(Source source, Dataset dataset) {
      Census census = dataset.census();
      layout =
          new Layout(plan, source, census, dataset.recordOfRow(), dataset.rejected(), keepsMembers);
      constraints = plan.constraints(census);
      rows = collector(layout);
      Database database = dataset.database();
      if (plan.matching().chains()) {
        ChainSearch chains = new ChainSearch(database, plan.matching());
        database = chains.contracted();
        rows.describeBy(chains::describe);
      }
      job = new Job(settings, plan.miner(), database, constraints, control, rows, warnings);
    }

    void runAndRelease(Watchdog watchdog) {
      watch(watchdog, rows);
      try {
        if (job != null && layout.census().total() > 0) {
          plan.method().run(job);
        }
      } catch (OutOfMemoryError e) {
        control.stop(Control.Stop.MEMORY_LIMIT);
      }
      job = null;
    }
  }
}

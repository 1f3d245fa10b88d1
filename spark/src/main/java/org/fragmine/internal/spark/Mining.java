package org.fragmine.internal.spark;

import java.util.ArrayList;
import java.util.List;
import org.fragmine.FragmineException;
import org.fragmine.Monitor;
import org.fragmine.internal.border.BorderSearch;
import org.fragmine.internal.mine.Advice;
import org.fragmine.internal.mine.Intake;
import org.fragmine.internal.mine.Pipeline;
import org.fragmine.internal.mine.Plan;
import org.fragmine.internal.mine.Result;
import org.fragmine.internal.option.Option;
import org.fragmine.internal.option.Options;
import org.fragmine.internal.option.Settings;
import org.fragmine.internal.read.Focus;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.table.Census;

/**
 * A finished run of {@code mine} on Spark.
 *
 * @param result the fragment table, which the driver holds
 * @param molecules the parsed input, with its rejected records
 */
public record Mining(Result result, Blocks<?> molecules) {
  /** Checks the options, and refuses by name those that Spark lacks. */
  public static Plan plan(Settings settings) {
    List<Option<?>> lacking = new ArrayList<>(List.of(Options.CHAINS, Options.ORDER));
    lacking.addAll(Options.of(Options.Group.RANKING));
    lacking.addAll(Options.of(Options.Group.ALGORITHM));
    for (Option<?> option : lacking) {
      if (settings.changes(option)) {
        throw new FragmineException(
            option.flag() + " is not available on Spark. Leave it out, or run on one machine.");
      }
    }
    refuseThreads(settings);
    Plan plan = Plan.of(settings);
    plan.core();
    return plan;
  }

  static void refuseThreads(Settings settings) {
    if (settings.has(Options.THREADS)) {
      throw new FragmineException(
          "--threads is not available on Spark, whose master sets them, as in 'local[2]'.");
    }
  }

  /** Reads the molecules and mines them. */
  public static Mining run(Feed feed, Plan plan, Monitor monitor, Scope scope) {
    Focus focus = plan.settings().find(Options.FOCUS);
    Intake.checkHasClasses(focus, feed.columns().classColumn() != null);
    monitor.progress(0, "Reading " + feed.name());
    Feed.Split input = feed.split(Feed.CHUNK, scope);
    BatchLoader loader = new BatchLoader(plan.matching(), focus);
    Blocks<Batch> molecules = new Blocks<>(input.chunks().map(loader::load), scope);
    Census census = census(molecules.roll(), feed, plan);
    Constraints constraints = plan.constraints(census);
    Result table =
        new Pipeline(plan)
            .monitor(monitor)
            .assemble(
                census,
                (rows, control) -> {
                  if (census.total() > 0) {
                    SparkParts parts =
                        new SparkParts(molecules.rdd(), constraints.rings(), control);
                    new BorderSearch(parts, constraints, control)
                        .mine(parts.sample(census, constraints.minSupport()), census.focus(), rows);
                  }
                });
    List<String> warnings = new ArrayList<>(input.warnings());
    warnings.addAll(molecules.roll().intake().warnings());
    warnings.addAll(plan.warnings(census));
    warnings.addAll(table.warnings());
    return new Mining(
        new Result(
            table.layout(),
            table.rows(),
            table.found(),
            table.limit(),
            List.copyOf(warnings),
            table.counters()),
        molecules);
  }

  private static Census census(Roll roll, Feed feed, Plan plan) {
    Intake intake = roll.intake();
    if (feed.columns().classColumn() != null && intake.records() > 0) {
      Intake.checkClassValues(plan.settings().find(Options.FOCUS), roll.classValues());
    }
    intake.check(feed.name(), plan.settings().get(Options.STRICT));
    intake.checkFocus(roll.focus());
    if (intake.accepted() > Integer.MAX_VALUE) {
      throw new FragmineException(
          "%s has more molecules than the %s that a support can count. Mine a part of them."
              .formatted(feed.name(), Advice.grouped(Integer.MAX_VALUE)));
    }
    return new Census((int) roll.focus(), (int) (intake.accepted() - roll.focus()));
  }
}

package org.fragmine.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.fragmine.Fragments;
import org.fragmine.Fragmine;
import org.fragmine.FragmineException;
import org.fragmine.Monitor;
import org.fragmine.Query;
import org.fragmine.internal.fragments.Choices;
import org.fragmine.internal.fragments.FragmentRows;
import org.fragmine.internal.fragments.Sheet;
import org.fragmine.internal.matching.MatchReport;
import org.fragmine.internal.matching.Screen;
import org.fragmine.internal.mine.Bridge;
import org.fragmine.internal.mine.Plan;
import org.fragmine.internal.mine.Result;
import org.fragmine.internal.spark.Failures;
import org.fragmine.internal.spark.Feed;
import org.fragmine.internal.spark.Frames;
import org.fragmine.internal.spark.Mining;
import org.fragmine.internal.spark.Scope;
import org.fragmine.internal.spark.Screening;

/**
 * Mines and matches on Spark, with the rows that {@link Fragmine} gives on one machine.
 *
 * <pre>{@code
 * SparkMolecules library = SparkMolecules.of(spark.read().parquet("library.parquet"));
 * Query query = Query.closed().minSupport(Threshold.percent(1)).rings(3, 8);
 * try (SparkResult fragments = SparkFragmine.mine(library, query);
 *     SparkResult matches = SparkFragmine.match(fragments.rows(), library)) {
 *   matches.rows().write().parquet("matches.parquet");
 * }
 * }</pre>
 *
 * <p>These methods run their jobs at once, and need a classic session, not Spark Connect. They
 * throw a {@link FragmineException} if the query or the input is unusable, or if a job fails. Bad
 * records and limits do not throw: see {@link SparkResult#warnings}.
 */
public final class SparkFragmine {
  /** What a table of matches has after the column {@code molecule_id}. */
  public enum Report {
    /** A column a fragment: 1 if it occurs, else 0. */
    PRESENCE,
    /** One column of text, with a 0 or 1 a fragment. The choice for thousands of fragments. */
    BITS,
    /** A column a fragment: its number of occurrences. */
    COUNTS,
    /** A column a fragment: the indices of its atoms, as text. */
    ATOMS
  }

  private SparkFragmine() {}

  /** Returns the fragment table. An option that Spark lacks is refused by name. */
  public static SparkResult mine(SparkMolecules molecules, Query query) {
    if (Bridge.get().keepsMembers(query)) {
      throw new FragmineException(
          "withMembers() is not available on Spark. Match the fragments to find their molecules.");
    }
    Plan plan = Mining.plan(Bridge.get().settings(query));
    Feed feed = molecules.feed();
    return run(
        scope -> {
          Mining mining = Mining.run(feed, plan, new Monitor() {}, scope);
          Result table = mining.result();
          Dataset<Row> rows = Frames.fragments(feed.spark(), table, false);
          return new SparkResult(rows, mining.molecules(), table.warnings(), table.limit(), scope);
        });
  }

  /** Returns which molecules have which fragments of a table, such as a mined one. */
  public static SparkResult match(Dataset<Row> fragments, SparkMolecules molecules) {
    return match(fragments, molecules, Report.PRESENCE);
  }

  /** Matches the fragments of a DataFrame, whose columns are guessed. */
  public static SparkResult match(Dataset<Row> fragments, SparkMolecules molecules, Report report) {
    Sheet sheet = Failures.explaining(() -> Frames.sheet(fragments, "the fragment table"));
    return match(new FragmentRows(sheet, Choices.NONE), molecules, report);
  }

  /** Matches fragments that the driver has read, or whose columns need naming. */
  public static SparkResult match(Fragments fragments, SparkMolecules molecules, Report report) {
    return match(Bridge.get().rows(fragments), molecules, report);
  }

  private static SparkResult match(FragmentRows rows, SparkMolecules molecules, Report report) {
    List<String> warnings = new ArrayList<>(new Screen(rows, null).warnings());
    MatchReport form = MatchReport.valueOf(report.name());
    return run(
        scope -> {
          Screening screening = new Screening(molecules.feed(), rows, form, false, scope);
          warnings.addAll(screening.summary().warnings());
          return new SparkResult(
              screening.frame(false), screening.molecules(), warnings, null, scope);
        });
  }

  /** A run that fails leaves nothing on the executors. */
  private static SparkResult run(Function<Scope, SparkResult> action) {
    Scope scope = new Scope();
    try {
      return Failures.explaining(() -> action.apply(scope));
    } catch (RuntimeException e) {
      scope.close();
      throw e;
    }
  }
}

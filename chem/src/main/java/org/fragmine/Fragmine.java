package org.fragmine;

import org.fragmine.internal.filter.TableFilter;
import org.fragmine.internal.fragments.FragmentRows;
import org.fragmine.internal.mine.Bridge;
import org.fragmine.internal.mine.Compression;
import org.fragmine.internal.mine.Pipeline;
import org.fragmine.internal.mine.Plan;
import org.fragmine.internal.mine.Result;
import org.fragmine.internal.mine.Source;
import org.fragmine.internal.option.Settings;

/**
 * Finds the fragments that molecules share.
 *
 * <pre>{@code
 * FragmentTable fragments = Fragmine.mine(
 *     Molecules.read(Path.of("screen.csv")),
 *     Query.closed().minSupport(Threshold.percent(5)).rings(3, 8));
 * for (Fragment fragment : fragments) {
 *   System.out.println(fragment.smiles() + " " + fragment.support());
 * }
 * }</pre>
 *
 * <p>Bad records and limits do not throw: see {@link FragmentTable#warnings}. All methods may be
 * called from several threads at once.
 */
public final class Fragmine {
  static {
    Bridge.install(new Unwrapper());
  }

  private Fragmine() {}

  /**
   * Mines molecules for the fragments that a query asks for.
   *
   * @throws FragmineException if the query or the input is unusable
   */
  public static FragmentTable mine(Molecules molecules, Query query) {
    return mine(molecules, query, new Monitor() {});
  }

  /**
   * Mines molecules while a monitor watches.
   *
   * @throws FragmineException if the query or the input is unusable
   * @throws java.util.concurrent.CancellationException if the monitor cancels the run or the
   *     calling thread is interrupted
   */
  public static FragmentTable mine(Molecules molecules, Query query, Monitor monitor) {
    return run(Plan.of(query.settings()), molecules, query, monitor);
  }

  /**
   * Finds the few fragments that describe the molecules most briefly, by Subdue's beam search. The
   * table has the further columns {@code round}, {@code instances} and {@code compression}.
   *
   * <pre>{@code
   * Fragmine.compress(molecules, Query.closed().rings(3, 8).with("rounds", "5"));
   * }</pre>
   *
   * @param query the matching options, rings, sizes and focus, and the options {@code beam-width},
   *     {@code results} and {@code rounds}. No minimum support applies unless one is set.
   * @throws FragmineException if the input is unusable, or the query has options for mining alone
   */
  public static FragmentTable compress(Molecules molecules, Query query) {
    return compress(molecules, query, new Monitor() {});
  }

  /**
   * Compresses molecules while a monitor watches.
   *
   * @throws FragmineException if the query or the input is unusable
   * @throws java.util.concurrent.CancellationException if the monitor cancels the run or the
   *     calling thread is interrupted
   */
  public static FragmentTable compress(Molecules molecules, Query query, Monitor monitor) {
    return run(Compression.plan(query.settings()), molecules, query, monitor);
  }

  private static FragmentTable run(Plan plan, Molecules molecules, Query query, Monitor monitor) {
    return new FragmentTable(
        new Pipeline(plan)
            .keepMembers(query.keepsMembers())
            .monitor(monitor)
            .run(molecules.source()));
  }

  /**
   * Keeps the rows that no larger fragment of the table contains while having the same supports.
   *
   * @throws FragmineException if the fragment or support columns cannot be found
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  public static FilterResult filterClosed(Fragments fragments) {
    return new FilterResult(TableFilter.run(fragments.rows(), true, Settings.DEFAULTS.threads()));
  }

  /**
   * Keeps the rows that no larger fragment of the table contains.
   *
   * @throws FragmineException if the fragment column cannot be found
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  public static FilterResult filterMaximal(Fragments fragments) {
    return new FilterResult(TableFilter.run(fragments.rows(), false, Settings.DEFAULTS.threads()));
  }

  /**
   * Prepares fragments to be found in molecules.
   *
   * @throws FragmineException if the fragment column cannot be found, or none of its rows be read
   */
  public static FragmentMatcher matcher(Fragments fragments) {
    return new FragmentMatcher(fragments.rows());
  }

  private static final class Unwrapper extends Bridge {
    @Override
    public Settings settings(Query query) {
      return query.settings();
    }

    @Override
    public Source source(Molecules molecules) {
      return molecules.source();
    }

    @Override
    public boolean keepsMembers(Query query) {
      return query.keepsMembers();
    }

    @Override
    public FragmentRows rows(Fragments fragments) {
      return fragments.rows();
    }

    @Override
    public Result result(FragmentTable table) {
      return table.result();
    }

    @Override
    public FragmentTable table(Result result) {
      return new FragmentTable(result);
    }
  }
}

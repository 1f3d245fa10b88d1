package org.fragmine;

import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.fragmine.internal.mine.Plan;
import org.fragmine.internal.option.Option;
import org.fragmine.internal.option.Options;
import org.fragmine.internal.option.Settings;
import org.jspecify.annotations.Nullable;

/**
 * What to mine for. A query is immutable: each method returns a changed copy.
 *
 * <pre>{@code
 * Query query = Query.closed()
 *     .minSupport(Threshold.percent(5))
 *     .rings(3, 8)
 *     .with("ring-atoms", "any");
 * }</pre>
 *
 * <p>The common options have methods. {@link #with} sets any option by its name on the command
 * line. A wrong value throws a {@link FragmineException} at once; options that contradict each
 * other do so in {@link #validate} and when mining starts.
 */
public final class Query implements Serializable {
  private static final long serialVersionUID = 1;

  private final Settings settings;
  private final boolean keepsMembers;

  private Query(Settings settings, boolean keepsMembers) {
    this.settings = settings;
    this.keepsMembers = keepsMembers;
  }

  /** Asks for the fragments that no larger one with the same molecules contains. */
  public static Query closed() {
    return new Query(Settings.DEFAULTS, false);
  }

  /** Asks for every frequent fragment. */
  public static Query all() {
    return closed().set(Options.REPORT, "all");
  }

  /** Asks for the fragments that no larger frequent one contains. */
  public static Query maximal() {
    return closed().set(Options.REPORT, "maximal");
  }

  /** Sets the fewest focus molecules that contain a fragment. The default is 10%. */
  public Query minSupport(Threshold threshold) {
    return set(Options.MIN_SUPPORT, threshold);
  }

  /** Picks the focus by class value: {@code "1"}, {@code "CA,CM"} or {@code ">=6.5"}. */
  public Query focus(String classValues) {
    return set(Options.FOCUS, classValues);
  }

  /** Sets the most molecules outside the focus that may contain a fragment. */
  public Query maxComplementSupport(Threshold threshold) {
    return set(Options.MAX_COMPLEMENT_SUPPORT, threshold);
  }

  /** Turns on ring mode: rings of these sizes are in a fragment whole or not at all. */
  public Query rings(int minSize, int maxSize) {
    return set(Options.RINGS, minSize + "-" + maxSize);
  }

  /** Sets the fewest atoms of a fragment. The default is 2. */
  public Query minAtoms(int atoms) {
    return set(Options.MIN_ATOMS, atoms);
  }

  /** Sets the most atoms of a fragment. */
  public Query maxAtoms(int atoms) {
    return set(Options.MAX_ATOMS, atoms);
  }

  /** Sets the most bonds of a fragment. */
  public Query maxBonds(int bonds) {
    return set(Options.MAX_BONDS, bonds);
  }

  /** Keeps to the fragments that contain a structure. */
  public Query core(String smiles) {
    return set(Options.CORE, smiles);
  }

  /** Keeps atoms of these elements, given by their symbols, out of all fragments. */
  public Query excludeElements(String... symbols) {
    return set(Options.EXCLUDE_ELEMENTS, String.join(",", symbols));
  }

  /**
   * Keeps the fragments of lowest p-value or, without a focus, of highest support. No minimum
   * support applies unless one is set.
   */
  public Query top(int count) {
    return set(Options.TOP, count);
  }

  /**
   * Keeps the fragments that are significant with the family-wise error controlled. No minimum
   * support applies unless one is set. See also the options {@code alpha}, {@code permutations} and
   * {@code random-seed}.
   *
   * @param method {@code "tarone"} or {@code "westfall-young"}
   */
  public Query significance(String method) {
    return set(Options.SIGNIFICANCE, method);
  }

  /**
   * Keeps a short list of fragments, each picked for the focus molecules that it newly covers.
   *
   * @param size the most fragments
   * @param minPrecision the share of a fragment's molecules that must be in the focus, from 0 to 1
   */
  public Query cover(int size, double minPrecision) {
    return set(Options.COVER, size).set(Options.MIN_PRECISION, minPrecision);
  }

  /** Sets the number of threads. The default is one for each processor. */
  public Query threads(int count) {
    return set(Options.THREADS, count);
  }

  /** Ends the search at {@link Limit#FRAGMENTS} if there are more fragments than this. */
  public Query maxFragments(int count) {
    return set(Options.MAX_FRAGMENTS, count);
  }

  /** Ends the search at {@link Limit#TIME} once it has run for so long. */
  public Query timeLimit(Duration limit) {
    return set(Options.TIME_LIMIT, limit.toMillis() + "ms");
  }

  /** Records which molecules contain each fragment, for {@link Fragment#members}. */
  public Query withMembers() {
    return new Query(settings, true);
  }

  /**
   * Sets an option as the command line does.
   *
   * @param option the flag without its dashes, such as {@code "atoms"}
   * @param value its value, {@code "true"} for a switch, or null for the default
   */
  public Query with(String option, @Nullable String value) {
    return new Query(settings.with(Options.named(option), value), keepsMembers);
  }

  /** Returns the options that were set, in the form that {@link #with} takes. */
  public Map<String, String> options() {
    return settings.given();
  }

  /**
   * Checks all that can be checked without the molecules.
   *
   * @throws FragmineException if options contradict each other
   */
  public void validate() {
    Plan.of(settings).core();
  }

  /** Returns the columns that mining molecules with this query gives. */
  public List<Column> columns() {
    return Plan.of(settings).columns();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Query query
        && options().equals(query.options())
        && keepsMembers == query.keepsMembers;
  }

  @Override
  public int hashCode() {
    return options().hashCode();
  }

  /** Returns the options as a command line has them. */
  @Override
  public String toString() {
    return settings.toString();
  }

  Settings settings() {
    return settings;
  }

  boolean keepsMembers() {
    return keepsMembers;
  }

  private Query set(Option<?> option, Object value) {
    return new Query(settings.with(option, value.toString()), keepsMembers);
  }
}

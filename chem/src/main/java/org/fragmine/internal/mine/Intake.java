package org.fragmine.internal.mine;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import org.fragmine.FragmineException;
import org.fragmine.internal.read.Focus;
import org.jspecify.annotations.Nullable;

/**
 * How the reading of some records went, and the verdicts that follow. It has a fixed size, so a
 * stream or a cluster can keep it too.
 *
 * @param unreadable the rejected records whose fault is not their class value
 * @param first the first rejected record
 */
public record Intake(long records, long rejected, long unreadable, @Nullable Rejection first)
    implements Serializable {

  /** No records. */
  public static final Intake NONE = new Intake(0, 0, 0, null);

  private static final int VALUES_SHOWN = 12;

  public static Intake of(long records, List<Rejection> rejected, long unreadable) {
    return new Intake(
        records, rejected.size(), unreadable, rejected.isEmpty() ? null : rejected.get(0));
  }

  /** Adds records that come later in the input. */
  public Intake plus(Intake later) {
    return new Intake(
        records + later.records,
        rejected + later.rejected,
        unreadable + later.unreadable,
        first == null ? later.first : first);
  }

  public long accepted() {
    return records - rejected;
  }

  /** Returns the warning about skipped records, if there are any. */
  public List<String> warnings() {
    return rejected == 0 ? List.of() : List.of(skipped());
  }

  /** Throws if most records are unreadable or, when strict, if any is rejected. */
  public void check(String input, boolean strict) {
    if (strict && rejected > 0) {
      throw new FragmineException(
          input
              + ", "
              + first
              + "\nMend "
              + (rejected == 1 ? "it" : "this and " + (rejected - 1) + " more")
              + ", or leave out --strict to skip bad records.");
    }
    if (2 * unreadable > records) {
      throw new FragmineException(
          "Most records of "
              + input
              + " cannot be read: "
              + Advice.grouped(unreadable)
              + " of "
              + Advice.grouped(records)
              + ". The first is "
              + first
              + "\nCheck the format, and that --structure-column names the structures.");
    }
  }

  /** Throws if there are records, and none of them is left in the focus. */
  public void checkFocus(long focusCount) {
    if (focusCount == 0 && records > 0) {
      throw new FragmineException(
          "No molecule is left in the focus. "
              + skipped()
              + "\nMend those records, or change --focus.");
    }
  }

  /** Throws if a focus is given for an input without classes. */
  public static void checkHasClasses(@Nullable Focus focus, boolean hasClasses) {
    if (focus != null && !hasClasses) {
      throw new FragmineException(
          "--focus needs classes. Name the column that has them with --class-column.");
    }
  }

  /** Throws unless there is a focus, and it fits the class values that the records have. */
  public static void checkClassValues(@Nullable Focus focus, Set<String> values) {
    if (focus == null) {
      throw new FragmineException(
          "--class-column needs --focus, the class of interest. The column has: "
              + String.join(", ", values.stream().limit(VALUES_SHOWN).toList())
              + (values.size() > VALUES_SHOWN
                  ? " and more; for numbers, give a bound such as '>=6.5'."
                  : "."));
    }
    focus.check(values);
  }

  private String skipped() {
    return Advice.grouped(rejected)
        + " of "
        + Advice.count(records, "record")
        + (rejected == 1 ? " was skipped: " : " were skipped. The first: ")
        + first;
  }
}

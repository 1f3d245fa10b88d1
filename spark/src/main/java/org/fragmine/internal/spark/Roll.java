package org.fragmine.internal.spark;

import java.io.Serializable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.fragmine.internal.mine.Intake;
import org.fragmine.internal.mine.Rejection;

/**
 * What is known of some records once they are parsed. Its size is bounded.
 *
 * @param firstBad the order of the first chunk with a rejected record
 * @param focus the accepted records in the focus
 * @param focusValues some of the class values in the focus
 * @param otherValues some of the others
 * @param capped whether a count of occurrences reached its limit
 */
record Roll(
    long firstBad,
    Intake intake,
    long focus,
    Set<String> focusValues,
    Set<String> otherValues,
    boolean capped)
    implements Serializable {
  static final Roll NONE = new Roll(Long.MAX_VALUE, Intake.NONE, 0, Set.of(), Set.of(), false);

  /** A column of measurements has as many values as rows. These suffice to check a focus. */
  private static final int MAX_VALUES = 2000;

  static Roll of(Chunk chunk, List<Rejection> rejected, long unreadable, boolean capped) {
    Intake intake = Intake.of(chunk.size(), rejected, unreadable);
    long firstBad = rejected.isEmpty() ? Long.MAX_VALUE : chunk.order();
    return new Roll(firstBad, intake, 0, Set.of(), Set.of(), capped);
  }

  Roll withClasses(long focusCount, Set<String> inFocus, Set<String> others) {
    return new Roll(firstBad, intake, focusCount, inFocus, others, capped);
  }

  Roll plus(Roll other) {
    return new Roll(
        Math.min(firstBad, other.firstBad),
        firstBad <= other.firstBad ? intake.plus(other.intake) : other.intake.plus(intake),
        focus + other.focus,
        union(focusValues, other.focusValues),
        union(otherValues, other.otherValues),
        capped || other.capped);
  }

  Set<String> classValues() {
    Set<String> values = new LinkedHashSet<>(focusValues);
    values.addAll(otherValues);
    return values;
  }

  private static Set<String> union(Set<String> some, Set<String> more) {
    if (some.size() >= MAX_VALUES || some.containsAll(more)) {
      return some;
    }
    Set<String> all = new LinkedHashSet<>(some);
    all.addAll(more);
    return all;
  }
}

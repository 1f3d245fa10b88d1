package org.fragmine.internal.matching;

import java.util.ArrayList;
import java.util.List;
import org.fragmine.internal.match.Occurrences;
import org.fragmine.internal.mine.Advice;
import org.fragmine.internal.mine.Intake;

/**
 * What there is to say after a run of matching.
 *
 * @param capped whether some fragment had more occurrences in a molecule than are counted
 */
public record MatchSummary(
    int fragments, Intake intake, boolean capped, List<String> readerWarnings) {
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(readerWarnings);
    warnings.addAll(intake.warnings());
    if (capped) {
      warnings.add(
          "Some fragment occurs "
              + Advice.grouped(Occurrences.LIMIT)
              + " times or more in one record. Its count and atoms are those of that many.");
    }
    return warnings;
  }
}

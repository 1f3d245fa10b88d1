package org.fragmine.internal.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.fragmine.internal.graph.RingLimitException;
import org.fragmine.internal.label.Labeller;
import org.fragmine.internal.label.Matching;
import org.fragmine.internal.mine.Advice;
import org.fragmine.internal.mine.Rejection;
import org.fragmine.internal.molecule.BadRecordException;
import org.fragmine.internal.molecule.MoleculeParser;
import org.fragmine.internal.read.Focus;
import org.fragmine.internal.read.InputRecord;
import org.jspecify.annotations.Nullable;

/** Parses and labels a chunk's records, and sorts them into focus and complement. */
record BatchLoader(Matching matching, @Nullable Focus focus) implements Serializable {
  Block<Batch> load(Chunk chunk) {
    MoleculeParser parser = new MoleculeParser(matching.aromaticity());
    Labeller labeller = new Labeller(matching);
    Batch.Builder batch = new Batch.Builder();
    List<Rejection> rejected = new ArrayList<>();
    Set<String> focusValues = new LinkedHashSet<>();
    Set<String> otherValues = new LinkedHashSet<>();
    int focusCount = 0;
    int unreadable = 0;
    for (InputRecord record : chunk.records()) {
      String value = record.classValue();
      boolean inFocus = focus == null || focus.contains(String.valueOf(value));
      if (value != null) {
        (inFocus ? focusValues : otherValues).add(value);
      }
      String classProblem = focus == null || record.problem() != null ? null : focus.problem(value);
      if (classProblem != null) {
        rejected.add(chunk.reject(record, classProblem));
        continue;
      }
      try {
        batch.add(labeller.label(record.toGraph(parser)), inFocus);
        focusCount += inFocus ? 1 : 0;
      } catch (BadRecordException e) {
        rejected.add(chunk.reject(record, String.valueOf(e.getMessage())));
        unreadable++;
      } catch (RingLimitException e) {
        throw Advice.ringsTooWide(matching, record, e);
      }
    }
    Roll roll =
        Roll.of(chunk, rejected, unreadable, false)
            .withClasses(focusCount, focusValues, otherValues);
    return new Block<>(chunk, roll, rejected, batch.build());
  }
}

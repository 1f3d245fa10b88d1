package org.fragmine.internal.border;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.RingRange;
import org.fragmine.internal.search.Control;
import org.fragmine.internal.search.Database;
import org.fragmine.internal.search.Parallel;
import org.jspecify.annotations.Nullable;

/** Molecules in memory, whose parts are surveyed by a search's threads. */
record LocalParts(List<Database> parts, @Nullable RingRange rings, Control control)
    implements Parts {
  /** Deals the molecules out, a part to a thread. */
  static LocalParts of(Database molecules, @Nullable RingRange rings, Control control) {
    List<Database> parts = new ArrayList<>();
    int count = Math.min(control.threads(), 1 + molecules.size() / 256);
    for (int part = 0; part < count; part++) {
      List<Graph> rows = new ArrayList<>();
      int focus = 0;
      for (int row = part; row < molecules.size(); row += count) {
        rows.add(molecules.graph(row));
        focus += molecules.inFocus(row) ? 1 : 0;
      }
      parts.add(new Database(rows, focus));
    }
    return new LocalParts(parts, rings, control);
  }

  @Override
  public List<Survey> survey(List<Graph> fragments, int minSupport) {
    List<Surveyor> surveyors = Collections.synchronizedList(new ArrayList<>());
    Parallel.forEach(
        parts,
        control,
        part -> {
          Surveyor surveyor = new Surveyor(fragments, rings);
          for (int row = 0; row < part.size() && !control.stopped(); row++) {
            surveyor.add(part.graph(row), part.inFocus(row));
          }
          surveyors.add(surveyor);
        });
    List<Survey> surveys = new ArrayList<>();
    for (int fragment = 0; fragment < fragments.size(); fragment++) {
      Totals totals = new Totals();
      for (Surveyor surveyor : surveyors) {
        if (surveyor.found(fragment)) {
          totals.add(surveyor.counts(fragment));
        }
      }
      surveys.add(totals.survey(minSupport));
    }
    return surveys;
  }
}

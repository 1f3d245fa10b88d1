package org.fragmine.internal.border;

import java.util.List;
import org.fragmine.internal.graph.Graph;

/** Molecules that are split into parts, wherever those are. */
@FunctionalInterface
public interface Parts {
  /**
   * Makes one pass over all molecules, and returns a survey for each fragment. What it returns once
   * the search has been stopped is ignored.
   */
  List<Survey> survey(List<Graph> fragments, int minSupport);
}

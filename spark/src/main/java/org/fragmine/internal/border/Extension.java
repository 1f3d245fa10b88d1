package org.fragmine.internal.border;

import java.io.Serializable;
import org.fragmine.internal.graph.Graph;

/** One way for a fragment to grow: by a bond or, in ring mode, by a whole ring. */
public record Extension(int source, Route route) implements Serializable {
  Graph addTo(Graph fragment) {
    return route.addTo(fragment, source);
  }
}

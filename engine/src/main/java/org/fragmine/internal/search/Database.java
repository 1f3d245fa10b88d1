package org.fragmine.internal.search;

import java.util.List;
import org.fragmine.internal.graph.Graph;

/**
 * The graphs to mine, one a row: the focus first, then the complement. In ring mode their ring
 * bonds are marked already. A graph may be disconnected or empty.
 */
public record Database(List<Graph> graphs, int focusCount) {
  public Database {
    if (focusCount < 0 || focusCount > graphs.size()) {
      throw new IllegalArgumentException(focusCount + " of " + graphs.size() + " rows in focus");
    }
    graphs = List.copyOf(graphs);
  }

  /** Returns a database whose rows are all in the focus. */
  public static Database of(List<Graph> graphs) {
    return new Database(graphs, graphs.size());
  }

  public int size() {
    return graphs.size();
  }

  public int complementCount() {
    return graphs.size() - focusCount;
  }

  public Graph graph(int row) {
    return graphs.get(row);
  }

  public boolean inFocus(int row) {
    return row < focusCount;
  }
}

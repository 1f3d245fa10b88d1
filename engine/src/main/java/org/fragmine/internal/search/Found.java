package org.fragmine.internal.search;

import org.fragmine.internal.graph.Graph;

/**
 * A fragment as a search reports it. The object is valid only during the sink's call; what its
 * methods return may be kept. Graph and rows may be built on demand, so ask only for what is
 * needed.
 */
public interface Found {
  Graph graph();

  /** Returns the number of focus rows that contain the fragment. */
  int support();

  int complementSupport();

  /** Returns the database rows that contain the fragment, ascending, complement included. */
  int[] rows();
}

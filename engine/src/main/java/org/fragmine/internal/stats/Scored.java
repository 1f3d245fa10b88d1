package org.fragmine.internal.stats;

import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.search.Found;

/** A fragment that is kept beyond the sink's call, until it is known whether it is wanted. */
final class Scored implements Found {
  private final Graph graph;
  private final int[] rows;
  private final int support;
  private final double score;

  /** Keeps a fragment with its score, of which less is better. */
  Scored(Graph graph, int[] rows, int support, double score) {
    this.graph = graph;
    this.rows = rows;
    this.support = support;
    this.score = score;
  }

  double score() {
    return score;
  }

  @Override
  public Graph graph() {
    return graph;
  }

  @Override
  public int support() {
    return support;
  }

  @Override
  public int complementSupport() {
    return rows.length - support;
  }

  @Override
  public int[] rows() {
    return rows;
  }
}

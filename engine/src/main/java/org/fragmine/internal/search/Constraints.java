package org.fragmine.internal.search;

import java.io.Serializable;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.RingRange;
import org.jspecify.annotations.Nullable;

/**
 * The candidate set, and which part of it to report.
 *
 * @param report the kind of fragments wanted
 * @param minSupport the fewest focus rows, at least 1
 * @param maxComplementSupport the most complement rows
 * @param minVertices the fewest vertices; 1 admits single vertices
 * @param maxVertices the most vertices
 * @param maxEdges the most edges
 * @param core a connected graph that each candidate contains, ring marks aside
 * @param rings in ring mode, the sizes of cycle that complete a ring bond
 */
public record Constraints(
    ReportKind report,
    int minSupport,
    int maxComplementSupport,
    int minVertices,
    int maxVertices,
    int maxEdges,
    @Nullable Graph core,
    @Nullable RingRange rings)
    implements Serializable {

  /** The value of a maximum that does not bind. */
  public static final int UNLIMITED = Integer.MAX_VALUE;

  public Constraints {
    if (minSupport < 1) {
      throw new IllegalArgumentException("the minimum support must be at least 1");
    }
  }

  /** Returns constraints that admit every frequent fragment of two or more vertices. */
  public static Constraints of(ReportKind report, int minSupport) {
    return new Constraints(report, minSupport, UNLIMITED, 2, UNLIMITED, UNLIMITED, null, null);
  }

  public Constraints withReport(ReportKind kind) {
    return new Constraints(
        kind, minSupport, maxComplementSupport, minVertices, maxVertices, maxEdges, core, rings);
  }

  public Constraints withSupport(int minFocus, int maxComplement) {
    return new Constraints(
        report, minFocus, maxComplement, minVertices, maxVertices, maxEdges, core, rings);
  }

  public Constraints withSize(int fewestVertices, int mostVertices, int mostEdges) {
    return new Constraints(
        report,
        minSupport,
        maxComplementSupport,
        fewestVertices,
        mostVertices,
        mostEdges,
        core,
        rings);
  }

  public Constraints withCore(@Nullable Graph graph) {
    return new Constraints(
        report, minSupport, maxComplementSupport, minVertices, maxVertices, maxEdges, graph, rings);
  }

  public Constraints withRings(@Nullable RingRange range) {
    return new Constraints(
        report, minSupport, maxComplementSupport, minVertices, maxVertices, maxEdges, core, range);
  }

  /** Tells whether there is a largest size at all. */
  public boolean limitsSize() {
    return !fits(UNLIMITED, UNLIMITED);
  }

  /** Tells whether a fragment of this size is within the maxima. */
  public boolean fits(int vertices, int edges) {
    return vertices <= maxVertices && edges <= maxEdges;
  }
}

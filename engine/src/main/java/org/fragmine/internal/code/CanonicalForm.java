package org.fragmine.internal.code;

import org.fragmine.internal.graph.Graph;

/**
 * A member of the family in C. Borgelt, "Canonical Forms for Frequent Graph Mining": a way to build
 * spanning trees, and an order of edge descriptions that lists the edges as they are added.
 *
 * <p>An edge's source is its end with the smaller index. Labels must be ranks from a {@link
 * LabelOrder}.
 */
public sealed interface CanonicalForm permits BreadthFirstForm, DepthFirstForm {
  /** The form of MoSS/MoFa. */
  CanonicalForm BREADTH_FIRST = new BreadthFirstForm();

  /** The form of gSpan. */
  CanonicalForm DEPTH_FIRST = new DepthFirstForm();

  /** The width of a vertex index in a description; it holds {@link Graph#MAX_VERTICES}. */
  int INDEX_BITS = 14;

  /** The width of a label's rank in a description. */
  int LABEL_BITS = 17;

  /** Returns an edge's description as one number, so that numbers compare as descriptions do. */
  long describe(int source, int target, int edgeLabel, int targetLabel);

  /**
   * Returns the index of the vertex at which a spanning tree goes on.
   *
   * @param openEdges for each numbered vertex, how many of its edges are not in the word yet
   */
  int activeVertex(int[] openEdges, int vertexCount);

  /** Returns which edges may follow the first edges of a word. */
  Restriction restriction(CodeWord word, int length);

  /** Writes an edge as the paper does, from its ends' numbers and its labels' text. */
  String format(String source, String target, String bond, String atom, String separator);

  /** Packs the two labels of a description. Ring bonds have ranks of their own. */
  static long labels(int edgeLabel, int targetLabel) {
    return ((long) (edgeLabel & ~Graph.RING) << LABEL_BITS) | targetLabel;
  }
}

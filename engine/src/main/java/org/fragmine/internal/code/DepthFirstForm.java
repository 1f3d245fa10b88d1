package org.fragmine.internal.code;

import java.util.Arrays;
import org.fragmine.internal.graph.Graph;

/** Code words a (target, source descending, bond, atom)*, and rightmost path extensions. */
final class DepthFirstForm implements CanonicalForm {
  @Override
  public long describe(int source, int target, int edgeLabel, int targetLabel) {
    long ends = ((long) target << INDEX_BITS) | (Graph.MAX_VERTICES - source);
    return (ends << (2 * LABEL_BITS)) | CanonicalForm.labels(edgeLabel, targetLabel);
  }

  @Override
  public int activeVertex(int[] openEdges, int vertexCount) {
    int vertex = vertexCount - 1;
    while (openEdges[vertex] == 0) {
      vertex--;
    }
    return vertex;
  }

  @Override
  public Restriction restriction(CodeWord word, int length) {
    long[] floors = floors(word.graph(), length);
    long last = length == 0 ? -1 : word.description(length - 1);
    return new Restriction() {
      @Override
      public boolean isExtendable(int vertex) {
        return vertex >= floors.length || floors[vertex] < Long.MAX_VALUE;
      }

      @Override
      public boolean allows(int source, int target, int edgeLabel, int targetLabel) {
        // The target comes first in a description, so only the rightmost leaf can close a cycle.
        return describe(source, target, edgeLabel, targetLabel) > last
            && (source >= floors.length
                || CanonicalForm.labels(edgeLabel, targetLabel) >= floors[source]);
      }
    };
  }

  /**
   * Returns the smallest labels that a new edge may have at each vertex: on the rightmost path
   * those of the downward edge, at its leaf any, and off the path none.
   */
  private static long[] floors(Graph word, int length) {
    int leaf = length == 0 ? 0 : word.target(length - 1);
    long[] floors = new long[leaf + 1];
    Arrays.fill(floors, 0, leaf, Long.MAX_VALUE);
    int vertex = leaf;
    for (int edge = length - 1; edge >= 0; edge--) {
      boolean reachesVertex =
          word.target(edge) == vertex && (edge == 0 || word.target(edge - 1) < vertex);
      if (reachesVertex) {
        floors[word.source(edge)] = CanonicalForm.labels(word.edgeLabel(edge), word.label(vertex));
        vertex = word.source(edge);
      }
    }
    return floors;
  }

  @Override
  public String format(String source, String target, String bond, String atom, String separator) {
    return target + separator + source + bond + atom;
  }

  @Override
  public String toString() {
    return "depth-first";
  }
}

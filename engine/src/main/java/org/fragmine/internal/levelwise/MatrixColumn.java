package org.fragmine.internal.levelwise;

import java.util.Arrays;
import org.fragmine.internal.graph.Graph;
import org.jspecify.annotations.Nullable;

/**
 * The last column of an adjacency matrix code: a vertex's label, and its edge label or {@link
 * #NO_EDGE} for each earlier vertex. The columns before it are the code of the core.
 */
final class MatrixColumn {
  static final int NO_EDGE = -1;

  private final int label;
  private final int[] entries;

  private MatrixColumn(int label, int[] entries) {
    this.label = label;
    this.entries = entries;
  }

  /** Returns the column of a vertex that has been moved behind all others. */
  static MatrixColumn of(Graph graph, int vertex) {
    int[] entries = new int[graph.vertexCount() - 1];
    Arrays.fill(entries, NO_EDGE);
    for (int i = 0; i < graph.degree(vertex); i++) {
      int other = graph.neighbour(vertex, i);
      entries[other < vertex ? other : other - 1] = graph.edgeLabel(graph.edgeAt(vertex, i));
    }
    return new MatrixColumn(graph.label(vertex), entries);
  }

  int label() {
    return label;
  }

  /** Returns this column with each row of the matrix moved to its new number. */
  MatrixColumn renumber(int[] number) {
    int[] moved = new int[entries.length];
    for (int row = 0; row < entries.length; row++) {
      moved[number[row]] = entries[row];
    }
    return new MatrixColumn(label, moved);
  }

  /** Adds this column's vertex and edges, and returns the vertex. */
  int appendTo(Graph.Builder graph) {
    int vertex = graph.addVertex(label);
    for (int row = 0; row < entries.length; row++) {
      if (entries[row] != NO_EDGE) {
        graph.addEdge(row, vertex, entries[row]);
      }
    }
    return vertex;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MatrixColumn column
        && label == column.label
        && Arrays.equals(entries, column.entries);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(entries) + label;
  }
}

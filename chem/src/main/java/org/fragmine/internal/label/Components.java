package org.fragmine.internal.label;

import org.fragmine.internal.graph.Canonical;
import org.fragmine.internal.graph.Graph;

/** The connected parts of a graph, such as the ions of a salt. */
public final class Components {
  private Components() {}

  /**
   * Marks the vertices of the part with the most vertices and then the most edges. A tie is settled
   * by canonical form, so the choice does not depend on the order of the atoms.
   */
  static boolean[] largest(Graph graph) {
    int[] part = parts(graph);
    long[] size = new long[part.length];
    for (int vertex = 0; vertex < part.length; vertex++) {
      size[part[vertex]] += 1L << Integer.SIZE;
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      size[part[graph.source(edge)]]++;
    }
    int best = 0;
    for (int root = 0; root < part.length; root++) {
      best = size[root] > size[best] ? root : best;
    }
    String bestForm = null;
    for (int root = best + 1; root < part.length; root++) {
      if (size[root] == size[best]) {
        bestForm = bestForm == null ? form(graph, part, best) : bestForm;
        String form = form(graph, part, root);
        if (form.compareTo(bestForm) < 0) {
          best = root;
          bestForm = form;
        }
      }
    }
    boolean[] marks = new boolean[part.length];
    for (int vertex = 0; vertex < part.length; vertex++) {
      marks[vertex] = part[vertex] == best;
    }
    return marks;
  }

  public static boolean isConnected(Graph graph) {
    int[] part = parts(graph);
    for (int root : part) {
      if (root != 0) {
        return false;
      }
    }
    return part.length > 0;
  }

  /** Returns for each vertex the lowest vertex of its part. */
  private static int[] parts(Graph graph) {
    int[] part = new int[graph.vertexCount()];
    for (int vertex = 0; vertex < part.length; vertex++) {
      part[vertex] = vertex;
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int one = root(part, graph.source(edge));
      int other = root(part, graph.target(edge));
      part[Math.max(one, other)] = Math.min(one, other);
    }
    for (int vertex = 0; vertex < part.length; vertex++) {
      part[vertex] = part[part[vertex]];
    }
    return part;
  }

  private static int root(int[] part, int start) {
    int vertex = start;
    while (part[vertex] != vertex) {
      part[vertex] = part[part[vertex]];
      vertex = part[vertex];
    }
    return vertex;
  }

  /** Spells a part with labels of one width, so that the text sorts as the labels do. */
  private static String form(Graph graph, int[] part, int root) {
    Graph form = Canonical.form(graph.retain(vertex -> part[vertex] == root));
    StringBuilder text = new StringBuilder();
    for (int vertex = 0; vertex < form.vertexCount(); vertex++) {
      append(form.label(vertex), text);
    }
    for (int edge = 0; edge < form.edgeCount(); edge++) {
      append(
          form.edgeLabel(edge),
          text.append((char) form.source(edge)).append((char) form.target(edge)));
    }
    return text.toString();
  }

  private static void append(int label, StringBuilder text) {
    text.append((char) (label >>> Character.SIZE)).append((char) label);
  }
}

package org.fragmine.internal.oracle;

import java.util.Arrays;
import org.fragmine.internal.graph.Graph;
import org.jspecify.annotations.Nullable;

/** A graph up to isomorphism, decided by plain backtracking. Shapes serve as keys of maps. */
public final class Shape {
  private final Graph graph;
  private final int hash;

  private Shape(Graph graph) {
    this.graph = graph;
    this.hash = invariant(graph);
  }

  public static Shape of(Graph graph) {
    return new Shape(graph);
  }

  public Graph graph() {
    return graph;
  }

  /** Tells whether the fragment maps into the host one to one, keeping labels and edges. */
  public static boolean contains(Graph host, Graph fragment) {
    int[] image = new int[fragment.vertexCount()];
    Arrays.fill(image, -1);
    return place(host, fragment, image, new boolean[host.vertexCount()], 0);
  }

  private static boolean place(Graph host, Graph fragment, int[] image, boolean[] used, int count) {
    if (count == image.length) {
      return true;
    }
    int vertex = nextVertex(fragment, image);
    for (int place = 0; place < used.length; place++) {
      if (!used[place] && fits(host, fragment, image, vertex, place)) {
        image[vertex] = place;
        used[place] = true;
        if (place(host, fragment, image, used, count + 1)) {
          return true;
        }
        image[vertex] = -1;
        used[place] = false;
      }
    }
    return false;
  }

  /** Prefers a neighbour of a placed vertex, so that a wrong choice fails soon. */
  private static int nextVertex(Graph fragment, int[] image) {
    for (int edge = 0; edge < fragment.edgeCount(); edge++) {
      boolean sourceFree = image[fragment.source(edge)] < 0;
      if (sourceFree != image[fragment.target(edge)] < 0) {
        return sourceFree ? fragment.source(edge) : fragment.target(edge);
      }
    }
    int vertex = 0;
    while (image[vertex] >= 0) {
      vertex++;
    }
    return vertex;
  }

  private static boolean fits(Graph host, Graph fragment, int[] image, int vertex, int place) {
    if (host.label(place) != fragment.label(vertex)
        || host.degree(place) < fragment.degree(vertex)) {
      return false;
    }
    for (int i = 0; i < fragment.degree(vertex); i++) {
      int other = image[fragment.neighbour(vertex, i)];
      if (other >= 0) {
        int edge = host.edgeBetween(place, other);
        if (edge < 0 || host.edgeLabel(edge) != fragment.edgeLabel(fragment.edgeAt(vertex, i))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Sums what each vertex sees within four steps; the numbering plays no part. */
  private static int invariant(Graph graph) {
    int[] colours = new int[graph.vertexCount()];
    Arrays.setAll(colours, graph::label);
    for (int round = 0; round < 4; round++) {
      int[] next = new int[colours.length];
      for (int vertex = 0; vertex < next.length; vertex++) {
        next[vertex] = mix(colours[vertex] + 17);
      }
      for (int edge = 0; edge < graph.edgeCount(); edge++) {
        int label = mix(graph.edgeLabel(edge) + 1);
        next[graph.source(edge)] += mix(colours[graph.target(edge)] + label);
        next[graph.target(edge)] += mix(colours[graph.source(edge)] + label);
      }
      colours = next;
    }
    return Arrays.stream(colours).map(Shape::mix).sum();
  }

  private static int mix(int value) {
    int product = value * 0x9e3779b9;
    return product ^ (product >>> 15);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Shape shape
        && hash == shape.hash
        && graph.vertexCount() == shape.graph.vertexCount()
        && graph.edgeCount() == shape.graph.edgeCount()
        && (graph.equals(shape.graph) || contains(graph, shape.graph));
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return graph.toString();
  }
}

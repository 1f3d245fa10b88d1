package org.fragmine.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Splits a graph into its connected components, in linear time. */
public final class Components {
  private Components() {}

  /** Returns the components as graphs of their own; an empty graph has none. */
  public static List<Graph> of(Graph graph) {
    return of(graph, new int[graph.vertexCount()]);
  }

  /** Returns the components, and notes for each vertex the index of its own. */
  public static List<Graph> of(Graph graph, int[] indexByVertex) {
    List<Graph> components = new ArrayList<>();
    int[] number = new int[graph.vertexCount()];
    int[] queue = new int[graph.vertexCount()];
    Arrays.fill(number, -1);
    Graph.Builder component = new Graph.Builder();
    for (int root = 0; root < number.length; root++) {
      if (number[root] >= 0) {
        continue;
      }
      component.clear();
      number[root] = component.addVertex(graph.label(root));
      queue[0] = root;
      for (int head = 0; head < component.vertexCount(); head++) {
        int vertex = queue[head];
        indexByVertex[vertex] = components.size();
        for (int i = 0; i < graph.degree(vertex); i++) {
          int edge = graph.edgeAt(vertex, i);
          int next = graph.opposite(edge, vertex);
          if (number[next] < 0) {
            number[next] = component.addVertex(graph.label(next));
            queue[number[next]] = next;
          }
          if (number[next] > head) {
            component.addEdge(head, number[next], graph.edgeLabel(edge));
          }
        }
      }
      components.add(component.build());
    }
    return components;
  }
}

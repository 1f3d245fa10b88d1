package org.fragmine.internal.molecule;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fragmine.internal.graph.Canonical;
import org.fragmine.internal.graph.Graph;

/** Helps tests to compare the graphs of two texts. */
public final class Spellings {
  private Spellings() {}

  /** Returns the graph of a sound SMILES or molfile, with aromaticity perceived. */
  public static Graph graph(String text) {
    return graph(text, AromaticityModel.DAYLIGHT);
  }

  static Graph graph(String text, AromaticityModel model) {
    try {
      return new MoleculeParser(model).parse(text, Notation.of(text));
    } catch (BadRecordException e) {
      throw new AssertionError(text + ": " + e.reason(), e);
    }
  }

  /** Returns why a text is rejected. */
  static String reason(String text) {
    try {
      return "accepted as "
          + new MoleculeParser(AromaticityModel.DAYLIGHT).parse(text, Notation.of(text));
    } catch (BadRecordException e) {
      return e.reason();
    }
  }

  /** Tells whether two graphs are isomorphic. */
  public static boolean sameGraph(Graph graph, Graph other) {
    return graph.vertexCount() == other.vertexCount()
        && graph.edgeCount() == other.edgeCount()
        && (sameNumbering(graph, other) || components(graph).equals(components(other)));
  }

  private static List<String> components(Graph graph) {
    int[] part = IntStream.range(0, graph.vertexCount()).toArray();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int kept = part[graph.source(edge)];
      int merged = part[graph.target(edge)];
      Arrays.setAll(part, vertex -> part[vertex] == merged ? kept : part[vertex]);
    }
    return Arrays.stream(part)
        .distinct()
        .mapToObj(id -> Canonical.form(graph.retain(vertex -> part[vertex] == id)).toString())
        .sorted()
        .toList();
  }

  private static boolean sameNumbering(Graph graph, Graph other) {
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      if (graph.label(vertex) != other.label(vertex)) {
        return false;
      }
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int twin = other.edgeBetween(graph.source(edge), graph.target(edge));
      if (twin < 0 || other.edgeLabel(twin) != graph.edgeLabel(edge)) {
        return false;
      }
    }
    return true;
  }
}

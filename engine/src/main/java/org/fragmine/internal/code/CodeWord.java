package org.fragmine.internal.code;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.fragmine.internal.graph.Graph;
import org.jspecify.annotations.Nullable;

/**
 * A connected graph as a root label and a sequence of edge descriptions. Words of one form compare
 * lexicographically, and a graph's smallest word is its canonical one.
 */
public final class CodeWord implements Comparable<CodeWord> {
  private final CanonicalForm form;
  private final Graph graph;
  private final long[] descriptions;

  /** Takes a graph whose vertices and edges stand in the word's order, sources before targets. */
  public CodeWord(CanonicalForm form, Graph graph) {
    this.form = form;
    this.graph = graph;
    this.descriptions = new long[graph.edgeCount()];
    for (int edge = 0; edge < descriptions.length; edge++) {
      int target = graph.target(edge);
      descriptions[edge] =
          form.describe(graph.source(edge), target, graph.edgeLabel(edge), graph.label(target));
    }
  }

  public CanonicalForm form() {
    return form;
  }

  public Graph graph() {
    return graph;
  }

  /** Returns the number of edges. */
  public int length() {
    return descriptions.length;
  }

  long description(int position) {
    return descriptions[position];
  }

  public boolean isCanonical() {
    return isCanonicalUpTo(length());
  }

  /**
   * Tells whether the graph's canonical word starts with this word's first edges.
   *
   * <p>Rival words are built edge by edge and dropped at the first larger description. The cost is
   * the number of numberings that tie with a prefix: exponential at worst, small for molecules.
   */
  public boolean isCanonicalUpTo(int length) {
    Traversal rival = new Traversal(form, graph);
    for (int root = 0; root < graph.vertexCount(); root++) {
      if (graph.label(root) < graph.label(0)) {
        return false;
      }
      if (graph.label(root) == graph.label(0) && isBeaten(rival.start(root), length)) {
        return false;
      }
    }
    return true;
  }

  private boolean isBeaten(Traversal rival, int length) {
    int position = rival.length();
    if (position == length) {
      return false;
    }
    long next = rival.nextDescription();
    if (next != descriptions[position]) {
      return next < descriptions[position];
    }
    for (int edge : rival.nextEdges()) {
      rival.take(edge);
      boolean beaten = isBeaten(rival, length);
      rival.undo();
      if (beaten) {
        return true;
      }
    }
    return false;
  }

  /** Compares the first edges of two words that have one root label. */
  public int compareUpTo(CodeWord other, int length) {
    return Arrays.compare(descriptions, 0, length, other.descriptions, 0, length);
  }

  @Override
  public int compareTo(CodeWord other) {
    int roots = Integer.compare(graph.label(0), other.graph.label(0));
    return roots != 0 ? roots : Arrays.compare(descriptions, other.descriptions);
  }

  /**
   * Writes the word as the paper does, with vertices numbered from 1. A depth-first edge that
   * closes a cycle shows the atom that it returns to.
   */
  public String format(IntFunction<String> atomText, IntFunction<String> bondText) {
    StringBuilder text = new StringBuilder(atomText.apply(graph.label(0)));
    String separator = graph.vertexCount() > 9 ? "," : "";
    for (int edge = 0; edge < length(); edge++) {
      int source = graph.source(edge);
      int target = graph.target(edge);
      boolean returns =
          form instanceof DepthFirstForm && edge > 0 && graph.target(edge - 1) == target;
      String atom = atomText.apply(graph.label(returns ? source : target));
      String bond = bondText.apply(graph.edgeLabel(edge));
      text.append(' ');
      text.append(form.format("" + (source + 1), "" + (target + 1), bond, atom, separator));
    }
    return text.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CodeWord word && form == word.form && graph.equals(word.graph);
  }

  @Override
  public int hashCode() {
    return graph.hashCode();
  }

  @Override
  public String toString() {
    return form + " " + graph;
  }
}

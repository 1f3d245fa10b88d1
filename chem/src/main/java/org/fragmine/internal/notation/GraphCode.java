package org.fragmine.internal.notation;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.label.Labeller;
import org.fragmine.internal.molecule.BadRecordException;

/**
 * Reads the code of a labelled graph, such as {@code [8]2[6](1[7])1@[6]1@[6]1@{1}}.
 *
 * <p>It is a depth-first code word laid out as SMILES is. Vertex labels stand in brackets and edge
 * labels between them, followed by {@code @} on a ring edge. {@code {1}} in place of a vertex leads
 * back to the vertex of that position, counted from 0. {@code *} is the wildcard. Characters of a
 * label other than letters, digits and {@code . - _} are escaped as in a URL.
 */
public final class GraphCode {
  static final String ANY = "*";

  private final String text;
  private final ToIntFunction<String> numberOf;
  private final Graph.Builder graph = new Graph.Builder();
  private final Set<Integer> neighbours = new HashSet<>();
  private int at;

  private GraphCode(String text, ToIntFunction<String> numberOf) {
    this.text = text;
    this.numberOf = numberOf;
  }

  /**
   * Returns the graph of a code, ring marks included.
   *
   * @param numberOf numbers the texts from 0; they are then raised as {@link Labeller#labelGraph}
   *     does
   */
  public static Graph parse(String text, ToIntFunction<String> numberOf) throws BadRecordException {
    GraphCode code = new GraphCode(text.strip(), numberOf);
    try {
      return code.read();
    } catch (IllegalArgumentException e) {
      throw code.malformed();
    }
  }

  static String escape(String label) {
    return URLEncoder.encode(label, StandardCharsets.UTF_8).replace(ANY, "%2A");
  }

  private Graph read() throws BadRecordException {
    Deque<Integer> branches = new ArrayDeque<>();
    int current = vertex();
    while (at < text.length()) {
      if (accept(')')) {
        require(!branches.isEmpty());
        current = branches.pop();
        require(at < text.length());
        neighbours.clear();
        continue;
      }
      if (accept('(')) {
        branches.push(current);
      }
      int edgeLabel = label() | (accept('@') ? Graph.RING : 0);
      if (accept('{')) {
        int earlier = Integer.parseInt(word());
        require(accept('}') && current == graph.vertexCount() - 1 && neighbours.add(earlier));
        graph.addEdge(current, earlier, edgeLabel);
      } else {
        neighbours.clear();
        neighbours.add(current);
        int next = vertex();
        graph.addEdge(current, next, edgeLabel);
        current = next;
      }
    }
    require(branches.isEmpty());
    return graph.build();
  }

  private int vertex() throws BadRecordException {
    require(accept('['));
    int label = label();
    require(accept(']'));
    return graph.addVertex(label);
  }

  private int label() throws BadRecordException {
    if (accept('*')) {
      return Labeller.ANY;
    }
    return numberOf.applyAsInt(URLDecoder.decode(word(), StandardCharsets.UTF_8)) + 1;
  }

  private String word() throws BadRecordException {
    int start = at;
    while (at < text.length() && "[](){}@*".indexOf(text.charAt(at)) < 0) {
      at++;
    }
    require(at > start);
    return text.substring(start, at);
  }

  private boolean accept(char wanted) {
    boolean found = at < text.length() && text.charAt(at) == wanted;
    at += found ? 1 : 0;
    return found;
  }

  private void require(boolean wellFormed) throws BadRecordException {
    if (!wellFormed) {
      throw malformed();
    }
  }

  private BadRecordException malformed() {
    return new BadRecordException("not the code of a graph: wrong at character " + (at + 1));
  }
}

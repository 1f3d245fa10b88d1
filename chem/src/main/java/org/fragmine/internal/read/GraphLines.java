package org.fragmine.internal.read;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.molecule.BadRecordException;

/** Builds one graph at a time from its "v" and "e" lines. */
final class GraphLines {
  static final int MAX_EDGES = 100 * Graph.MAX_VERTICES;

  /** Up to this many vertices, a bit matrix finds repeated edges. */
  private static final int SMALL = Long.SIZE;

  private final Graph.Builder builder = new Graph.Builder();
  private final Map<String, Integer> textLabels = new HashMap<>();

  /** The vertices from the first whose id is not its index. Most files have none. */
  private final Map<String, Integer> renumbered = new HashMap<>();

  private int plainVertices;
  private final long[] smallEdges = new long[SMALL];
  private Set<Integer> largeEdges = new HashSet<>();

  private String line = "";
  private int start;
  private int end;

  void clear() {
    Arrays.fill(smallEdges, 0, Math.min(SMALL, builder.vertexCount()), 0);
    largeEdges = largeEdges.isEmpty() ? largeEdges : new HashSet<>();
    renumbered.clear();
    plainVertices = 0;
    builder.clear();
  }

  boolean isEmpty() {
    return builder.vertexCount() == 0;
  }

  Graph build() {
    return builder.build();
  }

  /** Returns the labels that are no numbers, each with a provisional value in order of arrival. */
  Map<String, Integer> textLabels() {
    return textLabels;
  }

  void read(char keyword, String text) throws BadRecordException {
    if (Lines.isCut(text)) {
      throw new BadRecordException(Lines.TOO_LONG);
    }
    line = text;
    end = 1;
    switch (keyword) {
      case 'v' -> readVertex();
      case 'e', 'u' -> readEdge();
      default -> throw new BadRecordException("a line must start with t, v or e");
    }
  }

  private void readVertex() throws BadRecordException {
    String form = "a vertex needs an id and a label, as in 'v 0 6'";
    advance(form);
    if (findVertex() >= 0) {
      throw new BadRecordException("vertex " + word() + " is given twice");
    }
    if (builder.vertexCount() == Graph.MAX_VERTICES) {
      throw new BadRecordException("more than " + Graph.MAX_VERTICES + " vertices");
    }
    if (renumbered.isEmpty() && GraphLabels.number(line, start, end) == plainVertices) {
      plainVertices++;
    } else {
      renumbered.put(word(), builder.vertexCount());
    }
    builder.addVertex(readLabel(form));
  }

  private void readEdge() throws BadRecordException {
    String form = "an edge needs two vertices and a label, as in 'e 0 1 2'";
    int source = readEnd(form);
    int target = readEnd(form);
    if (source == target) {
      throw new BadRecordException("a self-loop at vertex " + word());
    }
    if (!isNew(Math.min(source, target), Math.max(source, target))) {
      throw new BadRecordException("a repeated edge");
    }
    if (builder.edgeCount() == MAX_EDGES) {
      throw new BadRecordException("more than " + MAX_EDGES + " edges");
    }
    builder.addEdge(source, target, readLabel(form));
  }

  private int readEnd(String form) throws BadRecordException {
    advance(form);
    int vertex = findVertex();
    if (vertex < 0) {
      throw new BadRecordException("an edge to the unknown vertex " + Text.shortened(word(), 20));
    }
    return vertex;
  }

  private int findVertex() {
    int number = GraphLabels.number(line, start, end);
    if (number >= 0 && number < plainVertices) {
      return number;
    }
    return renumbered.isEmpty() ? -1 : renumbered.getOrDefault(word(), -1);
  }

  private boolean isNew(int low, int high) {
    if (high >= SMALL) {
      return largeEdges.add(low * Graph.MAX_VERTICES + high);
    }
    boolean isNew = (smallEdges[low] & (1L << high)) == 0;
    smallEdges[low] |= 1L << high;
    return isNew;
  }

  private int readLabel(String form) throws BadRecordException {
    advance(form);
    int rest = Text.wordStart(line, end);
    if (rest < line.length() && line.charAt(rest) != '#') {
      throw new BadRecordException("more than one label; a label has no blanks");
    }
    int number = GraphLabels.number(line, start, end);
    if (number >= 0) {
      return number;
    }
    int next = GraphLabels.FIRST_TEXT + textLabels.size();
    Integer known = textLabels.putIfAbsent(word(), next);
    return known == null ? next : known;
  }

  private void advance(String form) throws BadRecordException {
    start = Text.wordStart(line, end);
    end = Text.wordEnd(line, start);
    if (start == end) {
      throw new BadRecordException(form);
    }
  }

  /** Returns the current word; a number without its leading zeros. */
  private String word() {
    int number = GraphLabels.number(line, start, end);
    return number >= 0 ? Integer.toString(number) : line.substring(start, end);
  }
}

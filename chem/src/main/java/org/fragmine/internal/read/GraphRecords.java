package org.fragmine.internal.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.molecule.BadRecordException;
import org.fragmine.internal.molecule.Notation;
import org.jspecify.annotations.Nullable;

/**
 * The labelled graphs of a file in gSpan's text format. It is read whole, since a text label gets
 * its place only among all others.
 */
final class GraphRecords implements Records {
  private final Lines lines;
  private final List<InputRecord> records = new ArrayList<>();
  private final GraphLines graph = new GraphLines();
  private final GraphLabels labels;
  private int handedOut;

  private @Nullable String id;
  private int firstLine;
  private @Nullable InputRecord broken;

  GraphRecords(Input input, Lines lines) {
    this.lines = lines;
    String line;
    while ((line = lines.next()) != null) {
      read(line);
    }
    finishGraph();
    if (records.isEmpty()) {
      throw input.error("has no graphs. Each begins with a line such as 't # 0'.");
    }
    labels = GraphLabels.of(graph.textLabels().keySet());
    if (!graph.textLabels().isEmpty()) {
      sortTextLabels();
    }
  }

  /** Tells whether the first lines of a file are those of gSpan's format. */
  static boolean recognises(List<String> sample) {
    int fitting = 0;
    int others = 0;
    boolean hasStart = false;
    for (String line : sample) {
      String text = Text.trim(line);
      char keyword = keyword(text);
      if ("tveu".indexOf(keyword) >= 0) {
        fitting++;
        hasStart |= keyword == 't' || keyword == 'v';
      } else if (!isSkipped(text)) {
        others++;
      }
    }
    return hasStart && fitting > others;
  }

  /** Returns the single letter that begins a line, in lower case, or a blank if none does. */
  private static char keyword(String text) {
    boolean single =
        text.length() == 1
            || (text.length() > 1 && (Text.isBlank(text.charAt(1)) || text.charAt(1) == '#'));
    return single ? Character.toLowerCase(text.charAt(0)) : ' ';
  }

  /** Empty lines, comments, and the lists of graphs that gSpan's own output has. */
  private static boolean isSkipped(String text) {
    return text.isEmpty()
        || Text.isComment(text)
        || text.startsWith("%")
        || text.startsWith("x ")
        || text.startsWith("x:");
  }

  GraphLabels labels() {
    return labels;
  }

  @Override
  public @Nullable InputRecord next() {
    return handedOut < records.size() ? records.get(handedOut++) : null;
  }

  private void read(String line) {
    String text = Text.trim(line);
    char keyword = keyword(text);
    if (keyword == 't') {
      finishGraph();
      startGraph(text);
      return;
    }
    if (broken != null || (keyword != 'v' && keyword != 'e' && isSkipped(text))) {
      return;
    }
    if (id == null) {
      startGraph("t");
    }
    try {
      graph.read(keyword, text);
    } catch (BadRecordException e) {
      broken =
          InputRecord.broken(lines.number(), String.valueOf(id), text, Notation.GRAPH, e.reason());
    }
  }

  /** Reads "t # 7", "t 7", or "t # 7 * 22" as gSpan writes a fragment with its support. */
  private void startGraph(String text) {
    String name = Text.trim(text.substring(1));
    name = name.startsWith("#") ? Text.trim(name.substring(1)) : name;
    int support = name.indexOf(" * ");
    name = support < 0 ? name : Text.trim(name.substring(0, support));
    id = name.isEmpty() ? Integer.toString(records.size() + 1) : name;
    firstLine = lines.number();
    graph.clear();
  }

  private void finishGraph() {
    if (broken != null) {
      records.add(broken);
    } else if (id != null && !(id.equals("-1") && graph.isEmpty())) {
      records.add(sound(firstLine, id, graph.build()));
    }
    broken = null;
    id = null;
  }

  private static InputRecord sound(int line, String id, Graph graph) {
    return new InputRecord(line, id, "", Notation.GRAPH, null, null, graph);
  }

  private void sortTextLabels() {
    Map<Integer, Integer> sorted = new HashMap<>();
    graph.textLabels().forEach((text, label) -> sorted.put(label, labels.label(text)));
    for (int i = 0; i < records.size(); i++) {
      InputRecord record = records.get(i);
      Graph old = record.graph();
      if (old != null) {
        Graph relabelled =
            old.relabel(
                vertex -> sorted.getOrDefault(old.label(vertex), old.label(vertex)),
                edge -> sorted.getOrDefault(old.edgeLabel(edge), old.edgeLabel(edge)));
        records.set(i, sound(record.line(), record.id(), relabelled));
      }
    }
  }
}

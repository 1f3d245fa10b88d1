package org.fragmine.internal.report;

import java.util.function.IntFunction;
import org.fragmine.internal.draw.Drawing;
import org.fragmine.internal.draw.Formula;
import org.fragmine.internal.draw.GraphDiagram;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.label.Labeller;
import org.fragmine.internal.mine.Layout;
import org.fragmine.internal.read.GraphLabels;
import org.fragmine.internal.table.Row;

/** Draws the fragments of a table, be they of molecules or of labelled graphs. */
public final class Pictures {
  private Pictures() {}

  public static Drawing fragment(Layout layout, Row row) {
    GraphLabels labels = layout.source().graphLabels();
    return labels == null ? Formula.ofFragment(row.graph()) : diagram(row.graph(), labels);
  }

  static Drawing diagram(Graph graph, GraphLabels labels) {
    IntFunction<String> text = label -> label == Labeller.ANY ? "*" : labels.text(label - 1);
    return GraphDiagram.of(graph, text);
  }
}

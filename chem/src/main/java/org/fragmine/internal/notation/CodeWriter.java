package org.fragmine.internal.notation;

import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.label.Labeller;
import org.fragmine.internal.read.GraphLabels;

/** Writes the canonical depth-first code of a labelled graph, in the form of {@link GraphCode}. */
public final class CodeWriter extends LineWriter {
  private final GraphLabels labels;
  private final LabelTexts vertices;
  private final LabelTexts edges;

  public CodeWriter(GraphLabels labels) {
    this.labels = labels;
    vertices = new LabelTexts(label -> "[" + spell(label) + "]");
    edges = new LabelTexts(label -> spell(label & ~Graph.RING) + (label >= Graph.RING ? "@" : ""));
  }

  @Override
  protected void atom(Graph form, int vertex, Bytes out) {
    out.add(vertices.of(form.label(vertex)));
  }

  @Override
  protected void bond(Graph form, int edge, Bytes out) {
    out.add(edges.of(form.edgeLabel(edge)));
  }

  @Override
  protected void rings(Graph form, int vertex, int nextEdge, Bytes out) {
    for (int edge = nextEdge; closesRing(form, edge); edge++) {
      bond(form, edge, out);
      out.add('{').addNumber(form.target(edge)).add('}');
    }
  }

  private String spell(int label) {
    return label == Labeller.ANY ? GraphCode.ANY : GraphCode.escape(labels.text(label - 1));
  }
}

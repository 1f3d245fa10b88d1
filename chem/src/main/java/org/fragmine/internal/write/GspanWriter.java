package org.fragmine.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.label.Labeller;
import org.fragmine.internal.mine.Layout;
import org.fragmine.internal.molecule.AtomLabel;
import org.fragmine.internal.notation.Bytes;
import org.fragmine.internal.read.GraphLabels;
import org.fragmine.internal.table.Row;
import org.jspecify.annotations.Nullable;

/**
 * Fragments in gSpan's text format, each under a line {@code t # number * support}. Ring marks are
 * left out: in a fragment with complete rings they follow from the graph.
 */
final class GspanWriter implements RowWriter {
  private static final int BUFFER = 1 << 16;
  private static final int AROMATIC = 200;
  private static final int CHARGE_STEP = 1000;

  private final OutputStream out;
  private final @Nullable GraphLabels labels;
  private final Bytes text = new Bytes();

  GspanWriter(Layout layout, OutputStream out) {
    this.out = out;
    labels = layout.source().graphLabels();
  }

  @Override
  public void write(Row row) throws IOException {
    Graph graph = row.graph();
    text.add("t # ").addNumber(row.number() - 1).add(" * ").addNumber(row.support()).add('\n');
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      text.add('v').add(' ').addNumber(vertex);
      label(labels == null ? atom(graph.label(vertex)) : graph.label(vertex));
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      text.add('e').add(' ').addNumber(graph.source(edge)).add(' ').addNumber(graph.target(edge));
      label(graph.edgeLabel(edge) & ~Graph.RING);
    }
    if (text.length() >= BUFFER) {
      text.drainTo(out);
    }
  }

  @Override
  public void flush() throws IOException {
    text.drainTo(out);
    out.flush();
  }

  private void label(int label) {
    text.add(' ');
    if (labels == null) {
      text.addNumber(label);
    } else {
      text.add(label == Labeller.ANY ? "*" : labels.text(label - 1));
    }
    text.add('\n');
  }

  /**
   * Other miners take numbers only: the element, plus 200 if aromatic, plus thousands if charged.
   */
  private static int atom(int label) {
    if (label == Labeller.ANY_RING_ATOM) {
      return AROMATIC - 1;
    }
    int charge = AtomLabel.charge(label);
    return AtomLabel.element(label)
        + (AtomLabel.isAromatic(label) ? AROMATIC : 0)
        + CHARGE_STEP * (charge > 0 ? 2 * charge - 1 : -2 * charge);
  }
}

package org.fragmine.internal.papers;

import java.util.List;
import org.fragmine.internal.code.LabelOrder;
import org.fragmine.internal.code.Restriction;
import org.fragmine.internal.embedding.EdgeExtensions;
import org.fragmine.internal.embedding.Embeddings;
import org.fragmine.internal.embedding.Extension;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.RingRange;
import org.fragmine.internal.graph.Rings;
import org.fragmine.internal.graph.Subgraphs;
import org.fragmine.internal.rings.RingExtensions;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Control;
import org.fragmine.internal.search.Found;
import org.fragmine.internal.search.FragmentSink;
import org.fragmine.internal.search.ReportKind;

/**
 * Decides whether a frequent fragment belongs to the result.
 *
 * <p>A larger candidate holds the fragment plus one non-ring bond or one whole ring, and that is a
 * candidate too. So it is enough to try these steps, though at every vertex, extendable or not.
 */
record Reporter(Constraints constraints, LabelOrder order, FragmentSink sink, Control control) {
  /**
   * Tells whether the fragment is a candidate of the kind asked for.
   *
   * @param known some of its extensions by one edge, which mostly settle the matter
   */
  boolean wants(Embeddings fragment, List<Extension> known) {
    if (!isCandidate(fragment)) {
      return false;
    }
    if (constraints.report() == ReportKind.ALL) {
      return true;
    }
    if (known.stream().anyMatch(edge -> !edge.startsWithRingEdge() && absorbs(edge))) {
      return false;
    }
    List<Extension> edges =
        constraints.report() == ReportKind.CLOSED
            ? EdgeExtensions.inEveryRow(fragment, constraints, control)
            : EdgeExtensions.of(fragment, Restriction.NONE, constraints, control);
    return edges.stream().noneMatch(this::startsAbsorbingStep);
  }

  /** Passes a fragment on, unless a stop may have cut its embeddings or its tests short. */
  void report(Embeddings fragment) {
    if (!control.stopped()) {
      sink.accept(new Result(fragment, order));
    }
  }

  private boolean isCandidate(Embeddings embeddings) {
    Graph fragment = embeddings.fragment();
    Graph core = constraints.core();
    RingRange rings = constraints.rings();
    return fragment.vertexCount() >= constraints.minVertices()
        && embeddings.support().complement() <= constraints.maxComplementSupport()
        && (rings == null || Rings.complete(fragment, rings))
        && (core == null || Subgraphs.containsUnmarked(order.restore(fragment), core));
  }

  private boolean startsAbsorbingStep(Extension edge) {
    RingRange rings = constraints.rings();
    if (!absorbs(edge)) {
      return false;
    }
    return rings == null
        || !edge.startsWithRingEdge()
        || new RingExtensions(edge, rings, constraints, control)
            .whole().stream().anyMatch(this::absorbs);
  }

  private boolean absorbs(Extension extension) {
    return constraints.report() == ReportKind.CLOSED
        ? extension.support().rows() == extension.parent().support().rows()
        : extension.support().focus() >= constraints.minSupport();
  }

  private record Result(Embeddings embeddings, LabelOrder order) implements Found {
    @Override
    public Graph graph() {
      return order.restore(embeddings.fragment());
    }

    @Override
    public int support() {
      return embeddings.support().focus();
    }

    @Override
    public int complementSupport() {
      return embeddings.support().complement();
    }

    @Override
    public int[] rows() {
      return embeddings.distinctRows();
    }
  }
}

package org.fragmine.internal.rings;

import java.nio.IntBuffer;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fragmine.internal.embedding.Embeddings;
import org.fragmine.internal.embedding.Extension;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.RingRange;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Control;

/**
 * The whole rings that an extension by a ring bond leads into, as in C. Borgelt, "Combining Ring
 * Extensions and Canonical Form Pruning". Rings differ by size, by labels and by what they share
 * with the fragment. The cost is one walk of the cycles through each occurrence of the bond.
 */
public final class RingExtensions {
  /**
   * A ring is keyed by three numbers a step: the vertex reached, the edge's label, the vertex's.
   */
  private static final int STEP = 3;

  private final Extension bond;
  private final Embeddings parent;
  private final Constraints limits;
  private final Map<IntBuffer, Ring> rings = new LinkedHashMap<>();

  /** A ring extension, and the occurrences of the bond that lead into it. */
  private record Ring(Extension extension, BitSet origins) {}

  /** Completes a one-edge extension in every way; only in some, once the search stops. */
  public RingExtensions(Extension bond, RingRange sizes, Constraints limits, Control control) {
    this.bond = bond;
    this.parent = bond.parent();
    this.limits = limits;
    int edge = bond.initialEdge();
    for (int i = 0; i < bond.size(); i++) {
      int occurrence = i;
      int start = bond.image(i, bond.graph().source(edge));
      Cycles.through(
          bond.host(i),
          start,
          bond.edgeImage(i, edge),
          sizes,
          control,
          cycle -> record(occurrence, cycle));
    }
    rings.values().removeIf(ring -> !fits(ring.extension.graph()));
  }

  /** Returns the rings within the size limits, frequent or not. */
  public List<Extension> whole() {
    return rings.values().stream().map(Ring::extension).toList();
  }

  /**
   * Trims the frequent rings back to their first bond and merges them.
   *
   * <p>A dropped occurrence is part of no frequent fragment with complete rings: that fragment
   * would hold a ring through the bond, and make the ring frequent. So such fragments keep all
   * their embeddings, and only those with open rings may lose support.
   */
  public Extension merged() {
    BitSet kept = new BitSet();
    for (Ring ring : rings.values()) {
      if (ring.extension.support().focus() >= limits.minSupport()) {
        kept.or(ring.origins);
      }
    }
    return bond.retain(kept);
  }

  private boolean fits(Graph graph) {
    return limits.fits(graph.vertexCount(), graph.edgeCount());
  }

  private void record(int occurrence, Cycles cycle) {
    Graph host = bond.host(occurrence);
    int embedding = bond.parentEmbedding(occurrence);
    int[] steps = new int[STEP * cycle.size()];
    int[] newImages = new int[cycle.size()];
    int newVertices = 0;
    for (int step = 0; step < cycle.size(); step++) {
      int image = cycle.vertexAfter(step);
      int vertex = parent.preimage(embedding, image);
      if (vertex < 0) {
        vertex = parent.fragment().vertexCount() + newVertices;
        newImages[newVertices++] = image;
      }
      steps[STEP * step] = vertex;
      steps[STEP * step + 1] = host.edgeLabel(cycle.edge(step));
      steps[STEP * step + 2] = host.label(image);
    }
    Ring ring = rings.computeIfAbsent(IntBuffer.wrap(steps), key -> newRing(steps));
    ring.extension.add(embedding, newImages);
    ring.origins.set(occurrence);
  }

  private Ring newRing(int[] steps) {
    Graph fragment = parent.fragment();
    Graph.Builder grown = fragment.toBuilder();
    BitSet edges = new BitSet();
    int from = bond.graph().source(bond.initialEdge());
    for (int i = 0; i < steps.length; i += STEP) {
      int to = steps[i];
      if (to == grown.vertexCount()) {
        grown.addVertex(steps[i + 2]);
      }
      int edge = Math.max(from, to) < fragment.vertexCount() ? fragment.edgeBetween(from, to) : -1;
      edges.set(
          edge >= 0 ? edge : grown.addEdge(Math.min(from, to), Math.max(from, to), steps[i + 1]));
      from = to;
    }
    return new Ring(new Extension(parent, grown.build(), edges), new BitSet());
  }
}

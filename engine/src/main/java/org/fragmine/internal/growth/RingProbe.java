package org.fragmine.internal.growth;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.fragmine.internal.graph.RingRange;

/**
 * Looks one ring ahead of a fragment whose rings are complete.
 *
 * <p>In ring mode a ring bond alone proves nothing about closedness, since only complete fragments
 * count. But if any larger candidate has a new ring bond at the fragment, so has the fragment plus
 * one ring through that bond, and that occurs wherever the larger one does. The probe tries those
 * rings bond by bond, excluded or not, and drops a path as soon as it loses too many rows.
 */
final class RingProbe {
  /** What the probe found for one first bond. */
  enum Finding {
    NOTHING,
    /** A larger candidate keeps the supports asked for. */
    RING,
    /** Moreover, it is one path that every embedding has, so its first bond counts as perfect. */
    PERFECT_RING
  }

  private final Search search;
  private final Trail trail;
  private final OpenRings openRings;
  private final RingRange range;
  private final Extender extender;
  private final EmbeddingPool pool;
  private int minSupport;
  private int minComplement;
  private int baseEdges;

  RingProbe(Search search, Trail trail, OpenRings openRings, RingRange range, EmbeddingPool pool) {
    this.search = search;
    this.trail = trail;
    this.openRings = openRings;
    this.range = range;
    this.pool = pool;
    extender = new Extender(search.graphs);
  }

  Extender extender() {
    return extender;
  }

  /**
   * Probes the rings that start with one extension of the node at which the trail stands.
   *
   * @param complementSupport the fewest complement rows to keep; with 0 they are not looked at
   */
  Finding probe(Node node, Extension first, int support, int complementSupport) {
    minSupport = support;
    minComplement = complementSupport;
    baseEdges = node.edgeCount;
    Occurrences.list(node, new Extension[] {first});
    return follow(node, first, true);
  }

  private Finding follow(Node parent, Extension step, boolean onePath) {
    if (!search.constraints.fits(parent.vertexCountWith(step), parent.edgeCount + 1)) {
      return Finding.NOTHING;
    }
    trail.push(step);
    Finding finding = Finding.NOTHING;
    if (openRings.completeAfter(step, false)) {
      finding = onePath && coversBase(parent, step) ? Finding.PERFECT_RING : Finding.RING;
    } else if (parent.edgeCount + 1 - baseEdges < range.max() && !search.control.stopped()) {
      Node node = new Node(parent, step, pool.take());
      finding = goOn(parent, node, onePath && !step.closesRing());
      pool.give(node.embeddings);
    }
    trail.pop();
    return finding;
  }

  private Finding goOn(Node parent, Node node, boolean onePath) {
    extender.extendFocus(parent, node, minSupport, trail.bannedTypes(), true);
    List<Extension> ringBonds = new ArrayList<>();
    for (Extension extension : node.extensions) {
      if (search.types.isRing(extension.type)) {
        ringBonds.add(extension);
      }
    }
    node.extensions = ringBonds.toArray(Node.NO_EXTENSIONS);
    if (minComplement > 0) {
      extender.extendComplement(parent, node);
    }
    List<Extension> next = new ArrayList<>();
    for (Extension extension : ringBonds) {
      if (extension.complementSupport >= minComplement
          && (node.via.closesRing() || extension.touches(node.vertexCount - 1))) {
        next.add(extension.closesRing() ? 0 : next.size(), extension);
      }
    }
    Occurrences.list(node, next.toArray(Node.NO_EXTENSIONS));
    for (Extension extension : next) {
      Finding finding = follow(node, extension, onePath);
      if (finding != Finding.NOTHING) {
        return finding;
      }
    }
    return Finding.NOTHING;
  }

  /** Tells whether each embedding of the probed fragment has grown into one that has the step. */
  private boolean coversBase(Node last, Extension step) {
    BitSet grown = new BitSet();
    for (int i = step.firstOccurrence; i < step.endOccurrence; i++) {
      grown.set(Embeddings.embeddingOf(last.embeddings.occurrences[i]));
    }
    Node node = last;
    for (Node parent = node.parent;
        parent != null && node.edgeCount > baseEdges;
        node = parent, parent = node.parent) {
      // A node has one embedding for each of its occurrences in the parent, in their order.
      BitSet origins = new BitSet();
      int occurrence = node.via.firstOccurrence;
      for (int at = 0; at < node.embeddings.end; at = node.embeddings.next(at), occurrence++) {
        if (grown.get(at)) {
          origins.set(Embeddings.embeddingOf(parent.embeddings.occurrences[occurrence]));
        }
      }
      grown = origins;
    }
    int end = minComplement > 0 ? node.embeddings.end : node.embeddings.focusEnd;
    for (int at = 0; at < end; at = node.embeddings.next(at)) {
      if (!grown.get(at)) {
        return false;
      }
    }
    return true;
  }
}

package org.fragmine.internal.growth;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Prunes with an extension that is perfect up to a symmetry of the fragment.
 *
 * <p>A phenyl ring fits its place in two ways, so a substituent that every molecule has in the meta
 * position lies on one side in half of the embeddings and on the other in the rest. Let a mirror
 * exchange two extensions, of which every embedding has one. A fragment that adds nothing at the
 * vertices that the mirror moves has the mirror too, so each of its embeddings can be turned until
 * the first extension is beside it. The argument of {@link PerfectExtensions} then applies. Hence
 * each closed fragment below has an extension at a moved vertex, or a rival of one of the two.
 */
final class MirroredExtensions {
  private final Sketch sketch;
  private final BondTypes types;
  private final PerfectExtensions perfectExtensions;

  MirroredExtensions(Trail trail, BondTypes types, PerfectExtensions perfectExtensions) {
    this.sketch = trail.sketch();
    this.types = types;
    this.perfectExtensions = perfectExtensions;
  }

  /**
   * Returns the extensions needed so far, or fewer that suffice too.
   *
   * @param sameRows the extensions that occur in all rows of the node at which the trail stands
   * @param end the offset after the last embedding that matters
   */
  List<Extension> narrow(List<Extension> needed, List<Extension> sameRows, Node node, int end) {
    List<Extension> fewest = needed;
    for (int hub = 0; hub < node.vertexCount && fewest.size() > 1; hub++) {
      int[] arcs = sketch.arcs(hub);
      for (int i = 1; i < sketch.degree(hub); i++) {
        for (int j = 0; j < i; j++) {
          if (Arc.key(arcs[i]) == Arc.key(arcs[j])
              && sketch.areTwins(hub, Arc.target(arcs[i]), Arc.target(arcs[j]))) {
            fewest = narrowByMirror(fewest, sameRows, node, end);
          }
        }
      }
    }
    return fewest;
  }

  private List<Extension> narrowByMirror(
      List<Extension> needed, List<Extension> sameRows, Node node, int end) {
    List<Extension> fewest = needed;
    for (Extension one : sameRows) {
      Extension other = mirrorImage(one, sameRows);
      if (other != null && everyEmbeddingHas(one, other, node.embeddings, end)) {
        boolean[] rival = new boolean[node.slotCount];
        perfectExtensions.markRivals(one, node, end, rival);
        perfectExtensions.markRivals(other, node, end, rival);
        List<Extension> enough = new ArrayList<>();
        for (Extension extension : Branching.open(node)) {
          if (rival[extension.slot] || breaksMirror(extension)) {
            enough.add(extension);
          }
        }
        fewest = Branching.fewer(fewest, enough);
      }
    }
    return fewest;
  }

  /** Returns the image of a chain bond to a new vertex, if that starts at a higher vertex. */
  private @Nullable Extension mirrorImage(Extension one, List<Extension> extensions) {
    int source = sketch.mirrorOf(one.source);
    if (source > one.source && !one.closesRing() && !types.isRing(one.type)) {
      for (Extension other : extensions) {
        if (other.source == source && other.type == one.type && !other.closesRing()) {
          return other;
        }
      }
    }
    return null;
  }

  private boolean breaksMirror(Extension extension) {
    return sketch.mirrorOf(extension.source) != extension.source
        || (extension.closesRing() && sketch.mirrorOf(extension.target) != extension.target);
  }

  private static boolean everyEmbeddingHas(
      Extension one, Extension other, Embeddings embeddings, int end) {
    for (int embedding = 0; embedding < end; embedding = embeddings.next(embedding)) {
      boolean found = false;
      for (int at = embeddings.firstArc(embedding); at < embeddings.next(embedding); at++) {
        int slot = Arc.key(embeddings.data[at]);
        found |= slot == one.slot || slot == other.slot;
      }
      if (!found) {
        return false;
      }
    }
    return true;
  }
}

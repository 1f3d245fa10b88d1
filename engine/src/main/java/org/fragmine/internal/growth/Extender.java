package org.fragmine.internal.growth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Builds a fragment's embeddings from its parent's, and finds its frequent extensions.
 *
 * <p>An embedding inherits its parent's arcs, so only the new atom's neighbours are ever looked up.
 * Each arc goes to a <em>slot</em>: the same extension as before; the ring closure that it becomes
 * if it points at the new atom; or, for the new atom's own arcs, one for each bond type. This class
 * lays out the slots, and {@link EmbeddingBuilder} fills them.
 *
 * <p>The focus comes first. The complement is built on demand, for the frequent extensions alone.
 */
final class Extender {
  private final BondTypes types;
  private final EmbeddingBuilder builder;
  private final List<Extension> frequent = new ArrayList<>();
  private Extension[] carried = new Extension[16];
  private int carriedCount;
  private int firstType;
  private int endType;
  private int nextOccurrence;

  long embeddingsMade;
  long extensionsCounted;
  long extensionsInfrequent;

  Extender(PackedGraphs graphs) {
    types = graphs.types();
    builder = new EmbeddingBuilder(graphs);
  }

  /**
   * Builds the node's embeddings in the focus and sets its frequent extensions.
   *
   * @param bannedTypes the bond types that no fragment below the node may have
   * @param keepExcluded whether to count excluded extensions too, as a test for closedness must
   */
  void extendFocus(
      Node parent, Node node, int minSupport, boolean[] bannedTypes, boolean keepExcluded) {
    inherit(parent, node.via, minSupport, keepExcluded);
    openNewVertex(node, bannedTypes, keepExcluded);
    nextOccurrence = node.via.firstOccurrence;
    build(parent, node, parent.embeddings.focusEnd, minSupport);
    node.embeddings.focusEnd = node.embeddings.end;

    frequent.clear();
    for (int slot = 1; slot < node.slotCount; slot++) {
      int support = builder.support(slot);
      if (support >= minSupport) {
        Extension extension = describe(slot, node, bannedTypes);
        extension.support = support;
        extension.arcCount = builder.arcCount(slot);
        frequent.add(extension);
      } else if (support > 0) {
        extensionsInfrequent++;
      }
    }
    extensionsCounted += frequent.size();
    node.extensions = frequent.toArray(new Extension[frequent.size()]);
  }

  /** Adds the complement to the node that was extended last, unless it has it. */
  void extendComplement(Node parent, Node node) {
    if (nextOccurrence == node.via.endOccurrence || node.extensions.length == 0) {
      return;
    }
    boolean[] wanted = new boolean[node.slotCount];
    for (Extension extension : node.extensions) {
      wanted[extension.slot] = true;
    }
    builder.keepOnly(wanted, parent.slotCount, firstType, endType);
    build(parent, node, parent.embeddings.end, 0);
    for (Extension extension : node.extensions) {
      extension.complementSupport = builder.support(extension.slot) - extension.support;
      extension.arcCount = builder.arcCount(extension.slot);
    }
  }

  private void build(Node parent, Node node, int parentEnd, int minSupport) {
    int stop = builder.build(parent.embeddings, node, nextOccurrence, parentEnd, minSupport);
    embeddingsMade += stop - nextOccurrence;
    nextOccurrence = stop;
  }

  private void inherit(Node parent, Extension via, int minSupport, boolean keepExcluded) {
    if (carried.length < parent.extensions.length) {
      carried = Arrays.copyOf(carried, 2 * parent.extensions.length);
    }
    builder.dropInherited(parent.slotCount);
    carriedCount = 0;
    for (Extension extension : parent.extensions) {
      boolean usedUp = extension == via && via.closesRing();
      boolean wanted = keepExcluded || extension.rank >= via.rank;
      if (wanted && !usedUp && extension.support >= minSupport) {
        carried[carriedCount++] = extension;
        int closure = extension == via ? 0 : 2 * carriedCount;
        builder.inherit(extension.slot, 2 * carriedCount - 1, closure);
      }
    }
  }

  private void openNewVertex(Node node, boolean[] bannedTypes, boolean keepExcluded) {
    if (node.edgeCount == 0) {
      firstType = types.firstFrom(node.seed.label());
    } else {
      firstType = node.via.closesRing() ? types.count() : types.firstAfter(node.via.type);
    }
    endType = types.end(firstType);
    int slot = 2 * carriedCount + 1;
    for (int type = firstType; type < endType; type++, slot++) {
      builder.open(type, keepExcluded || !bannedTypes[type] ? slot : 0);
    }
    if (slot > Arc.KEYS) {
      throw new CapacityException();
    }
    node.slotCount = slot;
    builder.resetCounts(slot);
  }

  private Extension describe(int slot, Node node, boolean[] bannedTypes) {
    int newest = node.vertexCount - 1;
    if (slot > 2 * carriedCount) {
      int type = firstType + slot - 2 * carriedCount - 1;
      int rank = bannedTypes[type] ? Extension.EXCLUDED : Extension.DEFERRED;
      return new Extension(newest, Extension.NEW_VERTEX, type, slot, rank);
    }
    // A closure contains the extension that it came from, and so shares its exclusion.
    Extension old = carried[(slot - 1) / 2];
    int rank = old.rank < node.via.rank ? Extension.EXCLUDED : Extension.DEFERRED;
    return new Extension(old.source, slot % 2 == 0 ? newest : old.target, old.type, slot, rank);
  }
}

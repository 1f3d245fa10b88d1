package org.fragmine.internal.growth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The inner loop: builds a fragment's embeddings from its parent's, and counts its extensions.
 *
 * <p>An embedding inherits its parent's arcs, so only the new atom's neighbours are ever looked up.
 * Each arc goes to a <em>slot</em>: the same extension as before; the ring closure that it becomes
 * if it points at the new atom; or, for the new atom's own arcs, one for each bond type. Slot 0
 * takes what is dropped, which spares the loops their branches.
 *
 * <p>The focus comes first. The complement is built on demand, for the frequent extensions alone.
 */
final class Extender {
  private static final int LAST_MOLECULE = 0;
  private static final int SUPPORT = 1;
  private static final int ARCS = 2;
  private static final int TALLY_SHIFT = 2;

  private final PackedGraphs graphs;
  private final BondTypes types;
  private final List<Extension> frequent = new ArrayList<>();

  /** For the parent's slot s, the slot that carries it on at 2s, and its closure's at 2s + 1. */
  private int[] inheritedSlot = new int[64];

  private final int[] slotOfType;
  private int[] tallies = new int[256];
  private Extension[] carried = new Extension[16];
  private int carriedCount;
  private int firstType;
  private int endType;
  private int nextOccurrence;
  private boolean complementPending;

  long embeddingsMade;
  long extensionsCounted;
  long extensionsInfrequent;

  Extender(PackedGraphs graphs, BondTypes types) {
    this.graphs = graphs;
    this.types = types;
    slotOfType = new int[types.count()];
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
    build(parent, node, parent.embeddings.focusEnd);
    node.embeddings.focusEnd = node.embeddings.end;
    complementPending = nextOccurrence < node.via.endOccurrence;

    frequent.clear();
    for (int slot = 1; slot < node.slotCount; slot++) {
      int support = tally(slot, SUPPORT);
      if (support >= minSupport) {
        Extension extension = describe(slot, node, bannedTypes);
        extension.support = support;
        extension.arcCount = tally(slot, ARCS);
        frequent.add(extension);
      } else if (support > 0) {
        extensionsInfrequent++;
      }
    }
    extensionsCounted += frequent.size();
    node.extensions = frequent.toArray(Node.NO_EXTENSIONS);
  }

  /** Adds the complement to the node that was extended last, unless it has it. */
  void extendComplement(Node parent, Node node) {
    if (!complementPending) {
      return;
    }
    complementPending = false;
    boolean[] wanted = new boolean[node.slotCount];
    for (Extension extension : node.extensions) {
      wanted[extension.slot] = true;
    }
    dropUnwanted(inheritedSlot, 0, 2 * parent.slotCount, wanted);
    dropUnwanted(slotOfType, firstType, endType, wanted);
    build(parent, node, parent.embeddings.end);
    for (Extension extension : node.extensions) {
      extension.complementSupport = tally(extension.slot, SUPPORT) - extension.support;
      extension.arcCount = tally(extension.slot, ARCS);
    }
  }

  /** Lists the occurrences of some extensions, all in one pass and without the twins. */
  static void listOccurrences(Node node, Extension[] children) {
    // For each slot a cursor and its step. Slots of no child write to place 0 and stay there.
    int[] cursors = new int[2 * node.slotCount];
    long total = 1;
    for (Extension child : children) {
      child.firstOccurrence = (int) total;
      cursors[2 * child.slot] = (int) total;
      cursors[2 * child.slot + 1] = 1;
      total += child.arcCount;
    }
    node.embeddings.reserveOccurrences(total);
    deliver(node.embeddings.data, node.embeddings.end, cursors, node.embeddings.occurrences);
    for (Extension child : children) {
      child.endOccurrence = cursors[2 * child.slot];
    }
  }

  private static void deliver(int[] data, int end, int[] cursors, long[] occurrences) {
    for (int embedding = 0; embedding < end; ) {
      int next = embedding + Embeddings.length(data, embedding);
      for (int at = embedding + Embeddings.headerLength(data, embedding); at != next; at++) {
        int arc = data[at];
        int cursor = 2 * Arc.key(arc);
        occurrences[cursors[cursor]] = Embeddings.occurrence(embedding, Arc.target(arc));
        cursors[cursor] += cursors[cursor + 1] & ~Arc.twinBit(arc);
      }
      embedding = next;
    }
  }

  private void inherit(Node parent, Extension via, int minSupport, boolean keepExcluded) {
    if (inheritedSlot.length < 2 * parent.slotCount) {
      inheritedSlot = new int[4 * parent.slotCount];
    }
    if (carried.length < parent.extensions.length) {
      carried = new Extension[2 * parent.extensions.length];
    }
    Arrays.fill(inheritedSlot, 0, 2 * parent.slotCount, 0);
    carriedCount = 0;
    for (Extension extension : parent.extensions) {
      boolean usedUp = extension == via && via.closesRing();
      boolean wanted = keepExcluded || extension.rank >= via.rank;
      if (wanted && !usedUp && extension.support >= minSupport) {
        carried[carriedCount++] = extension;
        inheritedSlot[2 * extension.slot] = 2 * carriedCount - 1;
        inheritedSlot[2 * extension.slot + 1] = extension == via ? 0 : 2 * carriedCount;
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
      slotOfType[type] = keepExcluded || !bannedTypes[type] ? slot : 0;
    }
    if (slot > Arc.KEYS) {
      throw new CapacityException();
    }
    node.slotCount = slot;
    if (tallies.length < slot << TALLY_SHIFT) {
      tallies = new int[(2 * slot) << TALLY_SHIFT];
    }
    Arrays.fill(tallies, 0, slot << TALLY_SHIFT, 0);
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

  private static void dropUnwanted(int[] slots, int from, int to, boolean[] wanted) {
    for (int i = from; i < to; i++) {
      slots[i] = wanted[slots[i]] ? slots[i] : 0;
    }
  }

  /** Turns the next occurrences into embeddings, up to an offset in the parent's embeddings. */
  private void build(Node parent, Node node, int parentEnd) {
    int[] source = parent.embeddings.data;
    long[] occurrences = parent.embeddings.occurrences;
    Embeddings built = node.embeddings;
    int last = node.via.endOccurrence;
    int index = nextOccurrence;
    for (; index < last && Embeddings.embeddingOf(occurrences[index]) < parentEnd; index++) {
      int from = Embeddings.embeddingOf(occurrences[index]);
      int room = Embeddings.length(source, from) + graphs.maxVertices();
      if (built.data.length - built.end < room) {
        growToFit(built, room, index - node.via.firstOccurrence, last - index);
      }
      int atom = Embeddings.targetOf(occurrences[index]);
      built.end = buildOne(source, from, atom, built.data, built.end);
    }
    embeddingsMade += index - nextOccurrence;
    nextOccurrence = index;
  }

  /** Sizes the array from the embeddings so far, since doubling would waste up to half the heap. */
  private static void growToFit(Embeddings built, int room, int done, int left) {
    double rest = done < 4096 ? built.end : 1.1 * built.end * left / done;
    built.grow(built.end + 2L * room + (long) rest);
  }

  /** Writes one embedding and returns its end. */
  private int buildOne(int[] source, int from, int atom, int[] out, int to) {
    int molecule = Embeddings.molecule(source, from);
    int header = Embeddings.headerLength(source, from);
    out[to + Embeddings.MASK] = source[from + Embeddings.MASK];
    out[to + Embeddings.MASK + 1] = source[from + Embeddings.MASK + 1];
    if (header > Embeddings.SHORTEST_HEADER) {
      System.arraycopy(source, from, out, to, header);
    }
    int end = to + header;
    // No arc has the target -1, so a ring closure turns no other arc into one.
    int taken = atom == Arc.INSIDE ? -1 : atom;
    int keep = -1;
    for (int at = from + header, stop = from + Embeddings.length(source, from); at != stop; at++) {
      int arc = source[at];
      int hit = isZero(Arc.target(arc) ^ taken);
      int slot = inheritedSlot[2 * Arc.key(arc) + hit];
      out[end] = Arc.withKey(arc & keep, slot) | (-hit & Arc.INSIDE);
      end += count(slot, molecule);
      keep = ~(-hit & Arc.TWIN);
    }
    if (taken >= 0) {
      Embeddings.cover(out, to, atom);
      keep = -1;
      int stop = graphs.firstArc(molecule, atom + 1);
      for (int at = graphs.firstArc(molecule, atom); at != stop; at++) {
        int arc = graphs.arc(at);
        int covered = Embeddings.coverBit(out, to, Arc.target(arc));
        int slot = slotOfType[Arc.key(arc)] & (covered - 1);
        out[end] = Arc.withKey(arc & keep, slot);
        end += count(slot, molecule);
        keep = ~(-covered & Arc.TWIN);
      }
    }
    Embeddings.writeHeader(out, to, molecule, header, end - to);
    return end;
  }

  /** Counts an arc for its slot, and returns 1 unless it is dropped. */
  private int count(int slot, int molecule) {
    int[] counts = tallies;
    int at = slot << TALLY_SHIFT;
    // Molecules come in ascending order, and none is at offset 0.
    counts[at + SUPPORT] += (counts[at + LAST_MOLECULE] - molecule) >>> 31;
    counts[at + LAST_MOLECULE] = molecule;
    counts[at + ARCS]++;
    return -slot >>> 31;
  }

  private int tally(int slot, int field) {
    return tallies[(slot << TALLY_SHIFT) + field];
  }

  private static int isZero(int value) {
    return ~(value | -value) >>> 31;
  }
}

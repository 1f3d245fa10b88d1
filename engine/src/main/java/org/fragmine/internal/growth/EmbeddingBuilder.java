package org.fragmine.internal.growth;

import java.util.Arrays;

/**
 * The inner loop: turns occurrences into embeddings, and counts arcs and molecules for each slot.
 *
 * <p>Tables say to which slot each arc goes. Slot 0 takes what is dropped: such an arc is written
 * like any other and then overwritten, which spares the loops their branches.
 */
final class EmbeddingBuilder {
  /** After this many embeddings their mean length is known well enough to size the array. */
  private static final int SAMPLE = 4096;

  private static final int ROWS_PER_CHECK = 16;
  private static final int FETCHED_AHEAD = 128;

  private final PackedGraphs graphs;

  /** For the parent's slot s, an arc with its new key at 2s, and one for its closure at 2s + 1. */
  private int[] inherited = new int[64];

  /** For each bond type, an arc with the key that it gets at the new atom. */
  private final int[] opened;

  private int[] supports = new int[Long.SIZE];
  private int[] arcCounts = new int[Long.SIZE];

  /** A bit for each slot that the present molecule has an arc in. It serves up to 64 slots. */
  private long slotsSeen;

  /** Keeps the compiler from dropping the reads of {@link #fetch}. */
  @SuppressWarnings("UnusedVariable")
  private int fetchedSum;

  EmbeddingBuilder(PackedGraphs graphs) {
    this.graphs = graphs;
    opened = new int[graphs.types().count()];
  }

  void dropInherited(int parentSlots) {
    if (inherited.length < 2 * parentSlots) {
      inherited = new int[4 * parentSlots];
    }
    Arrays.fill(inherited, 0, 2 * parentSlots, 0);
  }

  void inherit(int parentSlot, int slot, int closureSlot) {
    inherited[2 * parentSlot] = Arc.of(slot, 0);
    inherited[2 * parentSlot + 1] = closureSlot == 0 ? 0 : Arc.of(closureSlot, Arc.INSIDE);
  }

  void open(int type, int slot) {
    opened[type] = Arc.of(slot, 0);
  }

  /** From now on, drops the arcs of all other slots. */
  void keepOnly(boolean[] slots, int parentSlots, int firstType, int endType) {
    for (int i = 0; i < 2 * parentSlots; i++) {
      inherited[i] = slots[Arc.key(inherited[i])] ? inherited[i] : 0;
    }
    for (int type = firstType; type < endType; type++) {
      opened[type] = slots[Arc.key(opened[type])] ? opened[type] : 0;
    }
  }

  void resetCounts(int slots) {
    if (supports.length < slots) {
      supports = new int[2 * slots];
      arcCounts = new int[2 * slots];
    }
    Arrays.fill(supports, 0, slots, 0);
    Arrays.fill(arcCounts, 0, slots, 0);
  }

  int support(int slot) {
    return supports[slot];
  }

  int arcCount(int slot) {
    return arcCounts[slot];
  }

  /**
   * Appends the embeddings of the node's occurrences from the given one on, as far as they lie
   * before an offset in the parent's embeddings. Returns the first occurrence that is left.
   *
   * @param minSupport the build is cut short once no slot can reach this in the node's focus rows
   */
  int build(Embeddings parent, Node node, int first, int parentEnd, int minSupport) {
    int start = node.embeddings.end;
    int last = node.via.endOccurrence;
    int index = first;
    int rowsLeft = node.via.support;
    int fetched = graphs.outgrowsCache() && !node.via.closesRing() ? first : last;
    while (index < last && Embeddings.embeddingOf(parent.occurrences[index]) < parentEnd) {
      if (index >= fetched) {
        fetched = Math.min(last, index + FETCHED_AHEAD);
        fetch(parent, index, fetched);
      }
      index = buildMolecule(parent, node, index);
      if (node.slotCount <= Long.SIZE) {
        for (long slots = slotsSeen; slots != 0; slots &= slots - 1) {
          supports[Long.numberOfTrailingZeros(slots)]++;
        }
        rowsLeft--;
        boolean due = minSupport > 0 && rowsLeft % ROWS_PER_CHECK == 0;
        if (due && !anyReaches(minSupport - rowsLeft, node)) {
          break;
        }
      }
    }
    if (node.slotCount > Long.SIZE) {
      countSupports(node.embeddings, start, node.slotCount);
    }
    return index;
  }

  /** Brings the new atoms' arcs into the cache. In so short a loop, the waits for them overlap. */
  private void fetch(Embeddings parent, int first, int end) {
    for (int i = first; i < end; i++) {
      long occurrence = parent.occurrences[i];
      int molecule = Embeddings.molecule(parent.data, Embeddings.embeddingOf(occurrence));
      fetchedSum += graphs.arc(graphs.firstArc(molecule, Embeddings.targetOf(occurrence)) - 1);
    }
  }

  private boolean anyReaches(int support, Node node) {
    for (int slot = 1; slot < node.slotCount; slot++) {
      if (supports[slot] >= support) {
        return true;
      }
    }
    return false;
  }

  /** Builds the embeddings in one molecule, and returns the first occurrence in the next. */
  private int buildMolecule(Embeddings parent, Node node, int first) {
    int[] source = parent.data;
    long[] occurrences = parent.occurrences;
    Embeddings built = node.embeddings;
    int last = node.via.endOccurrence;
    int molecule = Embeddings.molecule(source, Embeddings.embeddingOf(occurrences[first]));
    slotsSeen = 0;
    int index = first;
    for (; index != last; index++) {
      int from = Embeddings.embeddingOf(occurrences[index]);
      if (Embeddings.molecule(source, from) != molecule) {
        break;
      }
      int room = Embeddings.length(source, from) + graphs.maxVertices();
      if (built.data.length - built.end < room) {
        growToFit(built, room, index - node.via.firstOccurrence, last - index);
      }
      int atom = Embeddings.targetOf(occurrences[index]);
      built.end = buildOne(source, from, atom, built.data, built.end);
    }
    return index;
  }

  /** Sizes the array from the embeddings so far, since doubling would waste up to half the heap. */
  private static void growToFit(Embeddings built, int room, int done, int left) {
    double rest = done < SAMPLE ? built.end : 1.1 * built.end * left / done;
    built.grow(built.end + 2L * room + (long) rest);
  }

  /** Writes one embedding and returns its end. */
  private int buildOne(int[] source, int from, int atom, int[] out, int to) {
    int molecule = Embeddings.molecule(source, from);
    int header = Embeddings.headerLength(source, from);
    int stop = from + Embeddings.length(source, from);
    Embeddings.copyMask(source, from, out, to, header);
    int[] counts = arcCounts;
    long seen = slotsSeen;
    int end = to + header;
    // No arc has this target, so a ring closure turns no other arc into one.
    int taken = atom == Arc.INSIDE ? Arc.INSIDE + 1 : atom;
    for (int at = from + header; at != stop; at++) {
      int arc = source[at];
      int pointsAtNewAtom = ((Arc.target(arc) ^ taken) - 1) >>> 31;
      int key = inherited[2 * Arc.key(arc) + pointsAtNewAtom];
      int slot = Arc.key(key);
      out[end] = Arc.rekey(arc, key);
      end += -slot >>> 31;
      seen |= 1L << slot;
      counts[slot]++;
    }
    if (atom != Arc.INSIDE) {
      Embeddings.cover(out, to, atom);
      long mask = Embeddings.shortMask(source, from);
      stop = graphs.firstArc(molecule, atom + 1);
      for (int at = graphs.firstArc(molecule, atom); at != stop; at++) {
        int arc = graphs.arc(at);
        int target = Arc.target(arc);
        int covered =
            target < Long.SIZE
                ? (int) (mask >>> target) & 1
                : Embeddings.coverBit(source, from, target);
        int key = opened[Arc.key(arc)] & (covered - 1);
        int slot = Arc.key(key);
        out[end] = Arc.rekey(arc, key);
        end += -slot >>> 31;
        seen |= 1L << slot;
        counts[slot]++;
      }
    }
    slotsSeen = seen;
    Embeddings.writeHeader(out, to, molecule, header, end - to);
    return end;
  }

  private void countSupports(Embeddings built, int start, int slots) {
    int[] lastMolecule = new int[slots];
    for (int embedding = start; embedding < built.end; embedding = built.next(embedding)) {
      int molecule = Embeddings.molecule(built.data, embedding);
      for (int at = built.firstArc(embedding); at < built.next(embedding); at++) {
        int slot = Arc.key(built.data[at]);
        supports[slot] += lastMolecule[slot] == molecule ? 0 : 1;
        lastMolecule[slot] = molecule;
      }
    }
  }
}

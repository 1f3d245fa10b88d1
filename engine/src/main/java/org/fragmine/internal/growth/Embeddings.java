package org.fragmine.internal.growth;

import java.util.Arrays;

/**
 * The embeddings of one fragment, in the order of their rows, in one reusable array.
 *
 * <p>An embedding is known by its offset. It has its molecule, its lengths, a bit mask of the atoms
 * that it covers, and one {@link Arc} for each bond by which it can grow. It does not say which
 * atom stands for which vertex: the arcs' slots say all that the search needs.
 *
 * <p>An <em>occurrence</em> is an embedding together with the target of one of its arcs, and so an
 * embedding of a child. The occurrences of each child are listed side by side.
 */
final class Embeddings {
  /** Where the mask starts in an embedding. It has two words at least. */
  private static final int MASK = 2;

  static final int SHORTEST_HEADER = MASK + 2;

  private static final int HEADER_BITS = 9;

  /** Up to this length, an array is made with room for the next fragment that uses it. */
  private static final int SHORT = 1 << 16;

  int[] data = new int[256];
  long[] occurrences = new long[64];

  /** The offset after the last embedding. */
  int end;

  /** The offset after the last embedding in the focus. */
  int focusEnd;

  static int molecule(int[] data, int embedding) {
    return data[embedding];
  }

  static int headerLength(int[] data, int embedding) {
    return data[embedding + 1] & ((1 << HEADER_BITS) - 1);
  }

  static int length(int[] data, int embedding) {
    return data[embedding + 1] >>> HEADER_BITS;
  }

  static void writeHeader(int[] data, int embedding, int molecule, int headerLength, int length) {
    data[embedding] = molecule;
    data[embedding + 1] = (length << HEADER_BITS) | headerLength;
  }

  static void copyMask(int[] source, int from, int[] data, int embedding, int headerLength) {
    data[embedding + MASK] = source[from + MASK];
    data[embedding + MASK + 1] = source[from + MASK + 1];
    if (headerLength > SHORTEST_HEADER) {
      System.arraycopy(source, from + MASK, data, embedding + MASK, headerLength - MASK);
    }
  }

  /** Returns the mask of the first 64 atoms. */
  static long shortMask(int[] data, int embedding) {
    return ((long) data[embedding + MASK + 1] << 32) | (data[embedding + MASK] & 0xffffffffL);
  }

  /** Returns 1 if the embedding covers the atom, else 0. */
  static int coverBit(int[] data, int embedding, int atom) {
    return (data[embedding + MASK + (atom >>> 5)] >>> atom) & 1;
  }

  static void cover(int[] data, int embedding, int atom) {
    data[embedding + MASK + (atom >>> 5)] |= 1 << atom;
  }

  static long occurrence(int embedding, int target) {
    return ((long) embedding << 32) | target;
  }

  static int embeddingOf(long occurrence) {
    return (int) (occurrence >>> 32);
  }

  static int targetOf(long occurrence) {
    return (int) occurrence;
  }

  int firstArc(int embedding) {
    return embedding + headerLength(data, embedding);
  }

  /** Returns the offset of the next embedding, where the arcs of this one end. */
  int next(int embedding) {
    return embedding + length(data, embedding);
  }

  /** Appends an embedding of the empty fragment, and returns its offset. */
  int addEmpty(int molecule, int atoms) {
    int length = Math.max(SHORTEST_HEADER, MASK + (atoms + 31) / 32);
    if (end + length > data.length) {
      grow(2L * (end + length));
    }
    Arrays.fill(data, end, end + length, 0);
    writeHeader(data, end, molecule, length, length);
    end += length;
    return end - length;
  }

  /** Sets the occurrence after the last one set. */
  void setOccurrence(int index, int embedding, int target) {
    if (index == occurrences.length) {
      long[] longer = Heap.longs(2L * index);
      System.arraycopy(occurrences, 0, longer, 0, index);
      occurrences = longer;
    }
    occurrences[index] = occurrence(embedding, target);
  }

  /** Moves the embeddings into a longer array. */
  void grow(long length) {
    int[] longer = Heap.ints(length);
    System.arraycopy(data, 0, longer, 0, end);
    data = longer;
  }

  /** Makes room for a number of occurrences, and forgets those there are. */
  void reserveOccurrences(long count) {
    if (count > occurrences.length) {
      occurrences = Heap.longs(count < SHORT ? 2 * count : count);
    }
  }

  long bytes() {
    return (long) Integer.BYTES * data.length + (long) Long.BYTES * occurrences.length;
  }

  /** Forgets the embeddings, and their arrays too if those take more than so many bytes. */
  void clear(long keptBytes) {
    end = 0;
    focusEnd = 0;
    if (bytes() > keptBytes) {
      data = new int[256];
      occurrences = new long[64];
    }
  }
}

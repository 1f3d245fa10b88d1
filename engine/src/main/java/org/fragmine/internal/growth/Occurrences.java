package org.fragmine.internal.growth;

/** Lists the occurrences of a node's children, for all of them in one pass over its embeddings. */
final class Occurrences {
  private Occurrences() {}

  /** Lists the occurrences of the extensions, one for each set of twins. */
  static void list(Node node, Extension[] extensions) {
    // For each slot a cursor and its step. The other slots write to place 0 and stay there.
    int[] cursors = new int[2 * node.slotCount];
    long total = 1;
    for (Extension extension : extensions) {
      extension.firstOccurrence = (int) total;
      cursors[2 * extension.slot] = (int) total;
      cursors[2 * extension.slot + 1] = 1;
      total += extension.arcCount;
    }
    Embeddings embeddings = node.embeddings;
    embeddings.reserveOccurrences(total);
    for (int embedding = 0; embedding < embeddings.end; ) {
      embedding = deliver(embeddings.data, embedding, cursors, embeddings.occurrences);
    }
    for (Extension extension : extensions) {
      extension.endOccurrence = cursors[2 * extension.slot];
    }
  }

  /** Adds an embedding's occurrences to their lists, and returns the next embedding. */
  private static int deliver(int[] data, int embedding, int[] cursors, long[] occurrences) {
    int next = embedding + Embeddings.length(data, embedding);
    int previous = 0;
    for (int at = embedding + Embeddings.headerLength(data, embedding); at != next; at++) {
      int arc = data[at];
      int cursor = 2 * Arc.key(arc);
      int place = cursors[cursor];
      occurrences[place] = Embeddings.occurrence(embedding, Arc.target(arc));
      cursors[cursor] = place + (cursors[cursor + 1] & Arc.leadBit(arc, previous));
      previous = arc;
    }
    return next;
  }
}

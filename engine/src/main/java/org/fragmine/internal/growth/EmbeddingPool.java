package org.fragmine.internal.growth;

import java.util.ArrayDeque;

/** One worker's spare arrays. The last one given is taken first, while it is still in the cache. */
final class EmbeddingPool {
  private static final int KEPT = 8;
  private static final int HEAP_DIVISOR = 6;

  /** Larger arrays are left to the garbage collector. */
  private static final long MOST_BYTES_EACH = 8 << 20;

  private final ArrayDeque<Embeddings> spare = new ArrayDeque<>();
  private final long bytesEach;

  /** Makes a pool for a worker whose part of the heap has so many bytes. */
  EmbeddingPool(long heapBytes) {
    bytesEach = Math.min(MOST_BYTES_EACH, heapBytes / HEAP_DIVISOR / KEPT);
  }

  Embeddings take() {
    Embeddings embeddings = spare.pollLast();
    return embeddings == null ? new Embeddings() : embeddings;
  }

  void give(Embeddings embeddings) {
    embeddings.clear(bytesEach);
    spare.addLast(embeddings);
    if (spare.size() > KEPT) {
      spare.removeFirst();
    }
  }
}

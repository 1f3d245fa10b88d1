package org.fragmine.internal.growth;

import java.util.ArrayDeque;

/** One worker's spare arrays. The last one given is taken first, while it is still in the cache. */
final class EmbeddingPool {
  private static final int KEPT = 8;
  private static final int HEAP_DIVISOR = 12;

  /** Larger arrays are left to the garbage collector. */
  private static final long MOST_BYTES_EACH = 8 << 20;

  private final ArrayDeque<Embeddings> spare = new ArrayDeque<>();
  private final long budget;
  private long bytes;

  /** Makes a pool for a worker whose part of the heap has so many bytes. */
  EmbeddingPool(long heapBytes) {
    budget = heapBytes / HEAP_DIVISOR;
  }

  Embeddings take() {
    Embeddings embeddings = spare.pollLast();
    if (embeddings == null) {
      return new Embeddings();
    }
    bytes -= embeddings.bytes();
    return embeddings;
  }

  void give(Embeddings embeddings) {
    embeddings.clear(Math.min(MOST_BYTES_EACH, budget / 2));
    spare.addLast(embeddings);
    bytes += embeddings.bytes();
    while (spare.size() > KEPT || bytes > budget) {
      bytes -= spare.removeFirst().bytes();
    }
  }
}

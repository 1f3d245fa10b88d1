package org.fragmine.internal.growth;

import java.util.ArrayDeque;

/** One worker's spare arrays. The last one given is taken first, while it is still in the cache. */
final class EmbeddingPool {
  private static final int KEPT = 8;

  private final ArrayDeque<Embeddings> spare = new ArrayDeque<>();

  Embeddings take() {
    Embeddings embeddings = spare.pollLast();
    return embeddings == null ? new Embeddings() : embeddings;
  }

  void give(Embeddings embeddings) {
    embeddings.clear();
    spare.addLast(embeddings);
    if (spare.size() > KEPT) {
      spare.removeFirst();
    }
  }
}

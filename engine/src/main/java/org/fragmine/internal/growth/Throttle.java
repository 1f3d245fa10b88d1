package org.fragmine.internal.growth;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps many threads from filling a heap in which one has room.
 *
 * <p>Each worker holds the embeddings along its own path. Together they may take a third of the
 * heap. Beyond that, one worker has the right of way and the others wait for it to give memory back
 * or to run out of work. It never waits itself, so the search always moves on.
 */
final class Throttle {
  /** The rest of the heap is for the molecules, the results and the worker with right of way. */
  private static final int HEAP_DIVISOR = 3;

  /** An embedding and its children's occurrences, in drug-sized molecules. */
  private static final int BYTES_PER_EMBEDDING = 64;

  /** A node that takes less than this part of the limit is not worth counting. */
  private static final int NEGLIGIBLE = 1024;

  private static final long POLL_MILLIS = 20;

  private final long limit;
  private long held;
  private @Nullable Thread rightOfWay;

  Throttle(long heapBytes) {
    limit = heapBytes / HEAP_DIVISOR / BYTES_PER_EMBEDDING;
  }

  /** Tells whether a worker with no work should leave the memory to those that have some. */
  synchronized boolean isFull() {
    return held > limit;
  }

  /** Returns once the node's embeddings may be built, or the search is over. */
  void enter(Node node, BooleanSupplier over) {
    int size = size(node);
    if (size > 0) {
      take(size, over);
    }
  }

  /** Notes that the node's embeddings are no longer needed. */
  void leave(Node node) {
    int size = size(node);
    if (size > 0) {
      giveBack(size);
    }
  }

  /** Notes that the calling worker has finished all that it had. */
  synchronized void rest() {
    if (Thread.currentThread().equals(rightOfWay)) {
      rightOfWay = null;
      notifyAll();
    }
  }

  private int size(Node node) {
    int size = node.parent == null ? 0 : node.via.occurrenceCount();
    return size > limit / NEGLIGIBLE ? size : 0;
  }

  private synchronized void take(int size, BooleanSupplier over) {
    rest();
    while (held + size > limit && !over.getAsBoolean()) {
      if (rightOfWay == null) {
        rightOfWay = Thread.currentThread();
        break;
      }
      try {
        wait(POLL_MILLIS);
      } catch (InterruptedException interrupt) {
        Thread.currentThread().interrupt();
        break;
      }
    }
    held += size;
  }

  private synchronized void giveBack(int size) {
    held -= size;
    notifyAll();
  }
}

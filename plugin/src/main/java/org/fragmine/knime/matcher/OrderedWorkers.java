package org.fragmine.knime.matcher;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;

/**
 * Works on a stream of items with all processors and delivers the results in order, on the caller's
 * thread as KNIME's tables require. Only a few items are under way, so memory stays constant.
 *
 * @param <R> the type of the results
 */
final class OrderedWorkers<R> implements AutoCloseable {
  /** Takes the results. */
  interface Sink<R> {
    void accept(R result) throws InterruptedException;
  }

  private static final int PENDING_PER_THREAD = 64;

  private final ExecutorService pool;
  private final int capacity;
  private final Sink<R> sink;
  private final Deque<Future<R>> pending = new ArrayDeque<>();

  OrderedWorkers(int threads, Sink<R> sink) {
    this.pool = Executors.newFixedThreadPool(threads);
    this.capacity = threads * PENDING_PER_THREAD;
    this.sink = sink;
  }

  void submit(Supplier<R> work) throws InterruptedException {
    if (pending.size() == capacity) {
      deliver();
    }
    pending.add(pool.submit(work::get));
  }

  /** Waits for all work and delivers what is left. */
  void finish() throws InterruptedException {
    while (!pending.isEmpty()) {
      deliver();
    }
  }

  private void deliver() throws InterruptedException {
    try {
      sink.accept(pending.remove().get());
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}

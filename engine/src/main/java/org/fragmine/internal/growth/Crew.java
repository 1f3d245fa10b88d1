package org.fragmine.internal.growth;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.fragmine.internal.search.Control;
import org.jspecify.annotations.Nullable;

/** Runs one job on several threads and waits for all. If one fails, it stops the others. */
final class Crew {
  /** The duplicate test recurses once for each edge of a fragment. */
  private static final long STACK_BYTES = 32 << 20;

  private Crew() {}

  static void run(int threads, Control control, IntConsumer job) {
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    Thread[] crew = new Thread[threads];
    for (int i = 0; i < threads; i++) {
      int index = i;
      Runnable guarded = () -> guard(job, index, control, failure);
      crew[i] = new Thread(null, guarded, "fragmine-search-" + i, STACK_BYTES);
      crew[i].setDaemon(true);
      crew[i].start();
    }
    join(crew, control);
    Throwable thrown = failure.get();
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
    if (thrown instanceof Error error) {
      throw error;
    }
  }

  private static void guard(
      IntConsumer job, int index, Control control, AtomicReference<@Nullable Throwable> failure) {
    try {
      job.accept(index);
    } catch (CapacityException | OutOfMemoryError full) {
      control.stop(Control.Stop.MEMORY_LIMIT);
    } catch (RuntimeException | Error thrown) {
      failure.compareAndSet(null, thrown);
      control.stop(Control.Stop.CANCELLED);
    }
  }

  private static void join(Thread[] crew, Control control) {
    boolean interrupted = false;
    for (Thread thread : crew) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException interrupt) {
          interrupted = true;
          control.stop(Control.Stop.CANCELLED);
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}

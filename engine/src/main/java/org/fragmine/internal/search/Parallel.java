package org.fragmine.internal.search;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** Shares independent tasks among the threads that a {@link Control} allows. */
public final class Parallel {
  private Parallel() {}

  /**
   * Runs the action on each task, or on fewer if the control is stopped. It returns when no action
   * is running, and throws what an action threw.
   */
  public static <T> void forEach(List<T> tasks, Control control, Consumer<T> action) {
    AtomicInteger next = new AtomicInteger();
    Runnable worker =
        () -> {
          try {
            for (int i; !control.stopped() && (i = next.getAndIncrement()) < tasks.size(); ) {
              action.accept(tasks.get(i));
            }
          } finally {
            next.set(tasks.size());
          }
        };
    Workers.run(Math.max(1, Math.min(control.threads(), tasks.size())), worker);
  }
}

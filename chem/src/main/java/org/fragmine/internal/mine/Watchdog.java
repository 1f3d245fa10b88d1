package org.fragmine.internal.mine;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.fragmine.Monitor;
import org.fragmine.internal.search.Control;
import org.fragmine.internal.search.Workers;
import org.jspecify.annotations.Nullable;

/** A thread that passes a run's progress to its monitor, and stops the run when it is time. */
final class Watchdog implements AutoCloseable {
  private static final long PERIOD = Duration.ofMillis(100).toNanos();

  private record Phase(
      double from, double to, DoubleSupplier done, Supplier<String> message, long deadline) {}

  private final Monitor monitor;
  private final Control control;
  private final Thread caller = Thread.currentThread();
  private final Thread thread = new Thread(this::watch, "fragmine-watchdog");
  private final long start = System.nanoTime();
  private volatile @Nullable Phase phase;
  private volatile @Nullable RuntimeException failure;
  private volatile boolean cancelled;
  private volatile boolean closed;

  Watchdog(Monitor monitor, Control control) {
    this.monitor = monitor;
    this.control = control;
    thread.setDaemon(true);
    thread.start();
  }

  /** Starts a part of the run that takes its progress from {@code from} to {@code to}. */
  void phase(
      double from,
      double to,
      DoubleSupplier done,
      Supplier<String> message,
      @Nullable Duration limit) {
    long deadline = limit == null ? Long.MAX_VALUE : elapsed() + limit.toNanos();
    phase = new Phase(from, to, done, message, deadline);
  }

  /** Throws if the run was cancelled, or if the monitor failed. */
  void checkCancelled() {
    RuntimeException thrown = failure;
    if (thrown != null) {
      throw thrown;
    }
    if (cancelled || caller.isInterrupted()) {
      throw new CancellationException("The run was cancelled.");
    }
  }

  @Override
  public void close() {
    closed = true;
    LockSupport.unpark(thread);
    Workers.join(thread);
  }

  private long elapsed() {
    return System.nanoTime() - start;
  }

  private void watch() {
    while (!closed) {
      long wait = PERIOD;
      try {
        wait = Math.min(PERIOD, poll());
      } catch (OutOfMemoryError e) {
        control.stop(Control.Stop.MEMORY_LIMIT);
      } catch (RuntimeException e) {
        failure = e;
        control.stop(Control.Stop.CANCELLED);
        return;
      }
      LockSupport.parkNanos(wait);
    }
  }

  /** Returns the nanoseconds until the next deadline. */
  private long poll() {
    if (monitor.isCancelled() || caller.isInterrupted()) {
      cancelled = true;
      control.stop(Control.Stop.CANCELLED);
    }
    if (monitor.isMemoryLow()) {
      control.stop(Control.Stop.MEMORY_LIMIT);
    }
    Phase now = phase;
    if (now == null) {
      return PERIOD;
    }
    double done = Math.min(1, now.done().getAsDouble());
    monitor.progress(now.from() + done * (now.to() - now.from()), now.message().get());
    long left = now.deadline() - elapsed();
    if (left <= 0) {
      control.stop(Control.Stop.TIME_LIMIT);
    }
    return left <= 0 ? PERIOD : left;
  }
}

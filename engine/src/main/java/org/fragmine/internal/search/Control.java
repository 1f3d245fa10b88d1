package org.fragmine.internal.search;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The line between a running search and its caller: threads, the stop signal and progress. */
public final class Control {
  /** Why a search ended early. */
  public enum Stop {
    CANCELLED,
    TIME_LIMIT,
    RESULT_LIMIT,
    MEMORY_LIMIT
  }

  private final int threads;
  private final long heapBytes;
  private final Counters counters = new Counters();
  private final AtomicReference<@Nullable Stop> stop = new AtomicReference<>();
  private volatile double progress;

  public Control(int threads) {
    this(threads, Runtime.getRuntime().maxMemory());
  }

  public Control(int threads, long heapBytes) {
    if (threads < 1) {
      throw new IllegalArgumentException("a search needs a thread");
    }
    this.threads = threads;
    this.heapBytes = heapBytes;
  }

  /** Returns the most threads that the search may use. */
  public int threads() {
    return threads;
  }

  /** Returns the size of heap that the search plans for. */
  public long heapBytes() {
    return heapBytes;
  }

  public Counters counters() {
    return counters;
  }

  /** Asks the search to end. Any thread may call it; the first reason stands. */
  public void stop(Stop reason) {
    stop.compareAndSet(null, reason);
  }

  /** Searches poll this often enough to end within a fraction of a second. */
  public boolean stopped() {
    return stop.get() != null;
  }

  /** Returns why the search was stopped, or null if it was not. */
  public @Nullable Stop stopReason() {
    return stop.get();
  }

  /** Returns the search's estimate of the share done, from 0 to 1. */
  public double progress() {
    return progress;
  }

  public void progress(double share) {
    progress = share;
  }
}

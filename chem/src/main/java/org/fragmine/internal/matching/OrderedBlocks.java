package org.fragmine.internal.matching;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fragmine.internal.read.InputRecord;
import org.fragmine.internal.search.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Works through a stream of records on several threads, and delivers the results in order. Each
 * thread holds one block of records at a time, so memory does not grow with the stream.
 */
final class OrderedBlocks {
  /** Some records in a row, and the position in the stream of the first. */
  record Block(long start, List<InputRecord> records) {}

  private final Supplier<@Nullable InputRecord> source;
  private final int blockSize;
  private final Thread caller = Thread.currentThread();
  private final Object reading = new Object();
  private long read;
  private boolean exhausted;
  private long delivered;
  private volatile boolean failed;

  /** Takes a source that gives null at its end. */
  OrderedBlocks(Supplier<@Nullable InputRecord> source, int blockSize) {
    this.source = source;
    this.blockSize = blockSize;
  }

  /** Calls the work on many threads at once, and the sink on one at a time. */
  <R> void run(int threads, Function<Block, R> work, Consumer<R> sink) {
    Workers.run(
        threads,
        () -> {
          try {
            for (Block block = take(); !block.records.isEmpty(); block = take()) {
              deliver(block, work.apply(block), sink);
            }
          } catch (RuntimeException | Error e) {
            fail();
            throw e;
          }
        });
  }

  private Block take() {
    if (caller.isInterrupted()) {
      throw new CancellationException("Matching was cancelled.");
    }
    synchronized (reading) {
      List<InputRecord> records = new ArrayList<>();
      while (records.size() < blockSize && !exhausted && !failed) {
        InputRecord record = source.get();
        exhausted = record == null;
        if (record != null) {
          records.add(record);
        }
      }
      read += records.size();
      return new Block(read - records.size(), records);
    }
  }

  private synchronized <R> void deliver(Block block, R result, Consumer<R> sink) {
    try {
      while (delivered < block.start && !failed) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Matching was cancelled.");
    }
    if (!failed) {
      sink.accept(result);
      delivered += block.records.size();
      notifyAll();
    }
  }

  private synchronized void fail() {
    failed = true;
    notifyAll();
  }
}

package org.fragmine.internal.mine;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fragmine.internal.option.Options;
import org.fragmine.internal.option.Settings;
import org.fragmine.internal.search.Control;
import org.fragmine.internal.search.Found;
import org.fragmine.internal.search.FragmentSink;
import org.fragmine.internal.table.Row;
import org.fragmine.internal.table.RowPacker;
import org.fragmine.internal.table.RowStore;
import org.jspecify.annotations.Nullable;

/**
 * Makes rows of fragments, and ends the search when they become too many or too large. A row's text
 * is made on the thread that found it; only the copy into the store is done under a lock.
 */
public final class Collector implements FragmentSink {
  /** The rest of the heap is for the molecules and the search. */
  private static final double SHARE_OF_HEAP = 0.55;

  private final Supplier<RowPacker> newPacker;
  private final Map<Thread, RowPacker> packers = new ConcurrentHashMap<>();
  private final Control control;
  private final int maxRows;
  private final @Nullable Consumer<Row> stream;
  private final RowStore store = new RowStore();
  private final long budget = (long) (SHARE_OF_HEAP * Runtime.getRuntime().maxMemory());
  private @Nullable Function<Found, Description> describer;
  private int count;

  /** What a row says of a fragment beyond its graph: its identity, and one more value. */
  record Description(String identity, Object lastExtra) {}

  /** Rows go to {@code stream} as they come or, if that is null, to the store. */
  Collector(
      Supplier<RowPacker> newPacker, Control control, int maxRows, @Nullable Consumer<Row> stream) {
    this.newPacker = newPacker;
    this.control = control;
    this.maxRows = maxRows;
    this.stream = stream;
  }

  /** Has each row described by a function. To be called before the search starts. */
  void describeBy(Function<Found, Description> function) {
    describer = function;
  }

  @Override
  public void accept(Found fragment) {
    add(fragment, List.of());
  }

  /** Adds a row with values for the method's own columns. Any thread may call it. */
  public void add(Found fragment, List<Object> extras) {
    try {
      RowPacker packer = packers.get(Thread.currentThread());
      if (packer == null) {
        packer = newPacker.get();
        packers.put(Thread.currentThread(), packer);
      }
      if (describer == null) {
        packer.pack(fragment, null);
        keep(packer, extras);
      } else {
        Description description = describer.apply(fragment);
        packer.pack(fragment, description.identity);
        keep(packer, Stream.concat(extras.stream(), Stream.of(description.lastExtra)).toList());
      }
    } catch (OutOfMemoryError e) {
      control.stop(Control.Stop.MEMORY_LIMIT);
    }
  }

  /** Returns the number of rows so far. */
  public synchronized int count() {
    return count;
  }

  /** Returns a collector of candidates to choose rows from. They keep their graphs and members. */
  Collector draft() {
    int most = Math.max(maxRows, Settings.DEFAULTS.get(Options.MAX_FRAGMENTS));
    Collector draft = new Collector(() -> newPacker.get().keepingAll(), control, most, null);
    draft.describer = describer;
    return draft;
  }

  RowStore store() {
    return store;
  }

  private synchronized void keep(RowPacker packer, List<Object> extras) {
    // A result of exactly the most rows allowed is complete, so it takes one more to stop.
    if (count == maxRows) {
      control.stop(Control.Stop.RESULT_LIMIT);
    } else if (store.footprint() > budget) {
      control.stop(Control.Stop.MEMORY_LIMIT);
    } else {
      if (stream == null) {
        store.add(packer, extras);
      } else {
        stream.accept(packer.row(count + 1, extras));
      }
      count++;
    }
  }
}

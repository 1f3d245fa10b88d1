package org.fragmine.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Consumer;
import org.fragmine.internal.mine.Layout;
import org.fragmine.internal.table.Row;
import org.fragmine.internal.write.RowWriter;
import org.jspecify.annotations.Nullable;

/**
 * Writes rows as they are found. A timer flushes them, so that a slow search shows its rows too.
 */
final class RowStream implements AutoCloseable {
  /** Starts the outputs, once the columns are known. */
  @FunctionalInterface
  interface Opener {
    List<RowWriter> open(Layout layout) throws IOException;
  }

  private static final long FLUSH_MILLIS = 200;

  private final Opener opener;
  private final Timer timer = new Timer("fragmine-flusher", true);
  private List<RowWriter> writers = List.of();

  /** The first failure, which ends the search at its next row. */
  private @Nullable RuntimeException failure;

  RowStream(Opener opener) {
    this.opener = opener;
  }

  synchronized Consumer<Row> open(Layout layout) {
    try {
      writers = opener.open(layout);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            flush();
          }
        },
        FLUSH_MILLIS,
        FLUSH_MILLIS);
    return this::write;
  }

  @Override
  public synchronized void close() {
    timer.cancel();
    flush();
    writers = List.of();
    if (failure != null) {
      throw failure;
    }
  }

  private synchronized void write(Row row) {
    if (failure != null) {
      RuntimeException thrown = failure;
      failure = null;
      writers = List.of();
      throw thrown;
    }
    try {
      for (RowWriter writer : writers) {
        writer.write(row);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private synchronized void flush() {
    try {
      for (RowWriter writer : writers) {
        writer.flush();
      }
    } catch (IOException e) {
      failure = new UncheckedIOException(e);
    } catch (RuntimeException e) {
      failure = e;
    }
  }
}

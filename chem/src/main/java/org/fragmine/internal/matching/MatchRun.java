package org.fragmine.internal.matching;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fragmine.internal.matching.OrderedBlocks.Block;
import org.fragmine.internal.mine.Intake;
import org.fragmine.internal.mine.Rejection;
import org.fragmine.internal.molecule.BadRecordException;
import org.fragmine.internal.read.InputRecord;
import org.fragmine.internal.write.CsvWriter;
import org.jspecify.annotations.Nullable;

/**
 * Matches a stream of records on several threads. Results and rejections keep the input's order.
 */
public final class MatchRun {
  /** A block is sized so that its rows take about this many cells. */
  private static final int CELLS_PER_BLOCK = 1 << 18;

  private static final int MAX_BLOCK = 256;

  private final Screen screen;
  private final int fragments;
  private final int threads;
  private final OrderedBlocks blocks;
  private final Consumer<Rejection> rejected;
  private Intake intake = Intake.NONE;
  private volatile boolean capped;

  /** Takes a source of records that gives null at its end, and a taker of the bad ones. */
  public MatchRun(
      Screen screen,
      Supplier<@Nullable InputRecord> records,
      int threads,
      Consumer<Rejection> rejected) {
    this.screen = screen;
    this.threads = threads;
    this.rejected = rejected;
    fragments = screen.size();
    int blockSize = Math.min(MAX_BLOCK, 1 + CELLS_PER_BLOCK / (1 + fragments));
    blocks = new OrderedBlocks(records, blockSize);
  }

  /** Gives each good record to an action, with the fragments that it has. */
  public void forEach(BiConsumer<InputRecord, Hits> action) {
    run(false, rows -> rows, rows -> rows.forEach(row -> action.accept(row.record, row.hits)));
  }

  /** Writes the table of matches. */
  public void write(MatchReport report, OutputStream out, char delimiter) throws IOException {
    new CsvWriter(out, delimiter).header(report.header(screen.ids())).flush();
    try {
      run(report.locates(), rows -> print(rows, report, delimiter), text -> copy(text, out));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    out.flush();
  }

  /** Returns how the reading of the records went. */
  public Intake intake() {
    return intake;
  }

  /** Tells whether some fragment had more occurrences in a molecule than are counted. */
  public boolean isCapped() {
    return capped;
  }

  private <R> void run(boolean locate, Function<List<Matched>, R> prepare, Consumer<R> sink) {
    blocks.<Runnable>run(
        threads,
        block -> {
          List<Rejection> bad = new ArrayList<>();
          List<Matched> good = match(block, locate, bad);
          R prepared = prepare.apply(good);
          return () -> {
            bad.forEach(rejected);
            intake = intake.plus(Intake.of(block.records().size(), bad, bad.size()));
            sink.accept(prepared);
          };
        },
        Runnable::run);
  }

  private List<Matched> match(Block block, boolean locate, List<Rejection> bad) {
    List<Matched> good = new ArrayList<>();
    for (InputRecord record : block.records()) {
      try {
        Hits hits = screen.match(record, locate);
        good.add(new Matched(record, hits));
        if (hits.isCapped()) {
          capped = true;
        }
      } catch (BadRecordException e) {
        int index = (int) (block.start() + good.size() + bad.size());
        String reason = String.valueOf(e.getMessage());
        bad.add(new Rejection(index, record.line(), record.id(), reason, record.structure()));
      }
    }
    return good;
  }

  private ByteArrayOutputStream print(List<Matched> rows, MatchReport report, char delimiter) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    CsvWriter csv = new CsvWriter(text, delimiter);
    try {
      for (Matched row : rows) {
        report.write(row.record.id(), row.hits, fragments, csv);
      }
      csv.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text;
  }

  private static void copy(ByteArrayOutputStream text, OutputStream out) {
    try {
      text.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private record Matched(InputRecord record, Hits hits) {}
}

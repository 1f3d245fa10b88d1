package org.fragmine.internal.spark;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Supplier;
import org.fragmine.internal.read.InputRecord;
import org.jspecify.annotations.Nullable;

/** Cuts a stream of records into chunks. They start small, so that a short input can be split. */
final class Chunker implements Iterator<Chunk> {
  /** The bits of a chunk's order that count the records of one file or partition. */
  private static final int RECORD_BITS = 40;

  private static final int GROWTH = 32;

  private final long start;
  private final String file;
  private final int largest;
  private final Supplier<@Nullable InputRecord> records;
  private final Supplier<List<String>> warnings;
  private long count;
  private boolean ended;

  /** Takes the stream's number in the input, and records that end with null. */
  Chunker(
      int stream,
      String file,
      int largest,
      Supplier<@Nullable InputRecord> records,
      Supplier<List<String>> warnings) {
    start = (long) stream << RECORD_BITS;
    this.file = file;
    this.largest = largest;
    this.records = records;
    this.warnings = warnings;
  }

  @Override
  public boolean hasNext() {
    return !ended;
  }

  @Override
  public Chunk next() {
    if (ended) {
      throw new NoSuchElementException();
    }
    List<InputRecord> taken = new ArrayList<>();
    while (!ended && taken.size() < Math.min(largest, 1 + count / GROWTH)) {
      InputRecord record = records.get();
      if (record == null) {
        ended = true;
      } else {
        taken.add(record);
      }
    }
    Chunk chunk = new Chunk(start + count, file, taken, ended ? warnings.get() : List.of());
    count += taken.size();
    return chunk;
  }
}

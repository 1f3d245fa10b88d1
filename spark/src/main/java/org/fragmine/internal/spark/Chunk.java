package org.fragmine.internal.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.fragmine.internal.mine.Rejection;
import org.fragmine.internal.molecule.Notation;
import org.fragmine.internal.notation.Bytes;
import org.fragmine.internal.read.InputRecord;
import org.fragmine.internal.table.Packing;
import org.jspecify.annotations.Nullable;

/** Consecutive records of the input, still as text. */
final class Chunk implements Serializable {
  private static final long serialVersionUID = 1;

  private final long order;
  private final String file;
  private final int size;
  private final byte[] bytes;
  private final String[] warnings;

  /** Takes the file's name if the input has several, and else "". */
  Chunk(long order, String file, List<InputRecord> records, List<String> warnings) {
    this.order = order;
    this.file = file;
    this.warnings = warnings.toArray(new String[0]);
    size = records.size();
    Bytes out = new Bytes();
    for (InputRecord record : records) {
      Packing.add(record.line(), out);
      Packing.add(record.id(), out);
      Packing.add(record.structure(), out);
      Packing.add(record.notation().name(), out);
      Packing.add(Objects.toString(record.classValue(), ""), out);
      Packing.add(Objects.toString(record.problem(), ""), out);
    }
    bytes = Arrays.copyOf(out.array(), out.length());
  }

  /** Returns a number that ascends through the input. */
  long order() {
    return order;
  }

  int size() {
    return size;
  }

  /** Returns what the reader had to say, which comes with a file's last chunk. */
  List<String> warnings() {
    return List.of(warnings);
  }

  List<InputRecord> records() {
    List<InputRecord> records = new ArrayList<>(size);
    for (Packing.Cursor in = new Packing.Cursor(bytes, 0); in.hasNext(); ) {
      records.add(
          new InputRecord(
              in.next(),
              in.text(),
              in.text(),
              Notation.valueOf(in.text()),
              orNull(in.text()),
              orNull(in.text()),
              null));
    }
    return records;
  }

  Rejection reject(InputRecord record, String reason) {
    String placed = file.isEmpty() ? reason : "in " + file + ": " + reason;
    return new Rejection(record.line() - 1, record.line(), record.id(), placed, record.structure());
  }

  private static @Nullable String orNull(String text) {
    return text.isEmpty() ? null : text;
  }
}

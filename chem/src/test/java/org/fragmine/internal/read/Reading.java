package org.fragmine.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/** All that a reader makes of some bytes. */
record Reading(List<InputRecord> records, List<String> warnings, GraphLabels labels) {

  static Reading of(String name, String text) {
    return of(name, text.getBytes(UTF_8), Columns.GUESSED);
  }

  static Reading withClass(String name, String text, String classColumn) {
    return of(name, text.getBytes(UTF_8), new Columns(null, null, classColumn));
  }

  static Reading of(String name, String text, Columns columns) {
    return of(name, text.getBytes(UTF_8), columns);
  }

  static Reading of(String name, byte[] bytes, Columns columns) {
    try (RecordReader reader = RecordReader.open(new ByteArrayInputStream(bytes), name, columns)) {
      List<InputRecord> records = new ArrayList<>();
      for (InputRecord record = reader.next(); record != null; record = reader.next()) {
        records.add(record);
      }
      return new Reading(records, reader.warnings(), reader.graphLabels());
    }
  }

  static byte[] gzip(byte[] bytes) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  /** Returns each record as "id|structure|class", or as "line N: problem". */
  List<String> rows() {
    return records.stream().map(Reading::describe).toList();
  }

  List<String> ids() {
    return records.stream().map(InputRecord::id).toList();
  }

  private static String describe(InputRecord record) {
    if (record.problem() != null) {
      return "line " + record.line() + ": " + record.problem();
    }
    String classValue = record.classValue() == null ? "" : "|" + record.classValue();
    return record.id() + "|" + record.structure() + classValue;
  }
}

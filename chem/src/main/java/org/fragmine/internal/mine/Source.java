package org.fragmine.internal.mine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.fragmine.FragmineException;
import org.fragmine.internal.read.GraphLabels;
import org.fragmine.internal.read.InputRecord;
import org.fragmine.internal.read.RecordReader;
import org.jspecify.annotations.Nullable;

/**
 * All records of an input, as text.
 *
 * @param name what messages call the input
 * @param records the records, the broken ones too
 * @param graphLabels the labels if the records are labelled graphs, else null
 * @param hasClasses whether the records come with class values
 * @param warnings what the reader had to say
 */
public record Source(
    String name,
    List<InputRecord> records,
    @Nullable GraphLabels graphLabels,
    boolean hasClasses,
    List<String> warnings) {

  /** Reads to the end, and closes the reader. */
  public static Source read(RecordReader reader, String name, boolean hasClasses) {
    try (reader) {
      List<InputRecord> records = readAll(reader);
      GraphLabels labels = reader.isGraphs() ? reader.graphLabels() : null;
      return new Source(name, records, labels, hasClasses, reader.warnings());
    } catch (OutOfMemoryError e) {
      throw new FragmineException(Advice.inputTooLarge(name), e);
    }
  }

  public boolean isGraphs() {
    return graphLabels != null;
  }

  private static List<InputRecord> readAll(RecordReader reader) {
    List<InputRecord> records = new ArrayList<>();
    for (InputRecord record = reader.next(); record != null; record = reader.next()) {
      records.add(record);
    }
    return Collections.unmodifiableList(records);
  }
}

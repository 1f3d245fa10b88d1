package org.fragmine.internal.read;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the records of a SMILES file, a table, an SD file or a graph file. The content decides the
 * format; the name helps where it leaves a doubt.
 *
 * <pre>{@code
 * try (RecordReader reader = RecordReader.open(file, Columns.GUESSED)) {
 *   for (InputRecord record = reader.next(); record != null; record = reader.next()) { ... }
 * }
 * }</pre>
 *
 * <p>A broken record is returned with its problem. An unusable file throws a {@code
 * FragmineException}.
 */
public final class RecordReader implements AutoCloseable {
  /** How the error for a table without rows ends. In a folder of parts, that is no error. */
  public static final String HEADER_ONLY = "has a header, but no molecules.";

  private static final int SAMPLE_LINES = 60;

  private final Input input;
  private final Records records;

  private RecordReader(Input input, Columns columns) {
    this.input = input;
    try {
      this.records = recordsOf(input, columns);
    } catch (RuntimeException e) {
      input.close();
      throw e;
    }
  }

  public static RecordReader open(Path file, Columns columns) {
    return new RecordReader(Input.open(file), columns);
  }

  /** Reads a stream, which messages call by the given name. Closing the reader closes it. */
  public static RecordReader open(InputStream bytes, String name, Columns columns) {
    return new RecordReader(Input.open(bytes, name), columns);
  }

  private static Records recordsOf(Input input, Columns columns) {
    if (input.isZip()) {
      return new TableRecords(
          input, TableReader.ofWorkbook(input, new StructureSniffer()), columns);
    }
    Lines lines = new Lines(input);
    List<String> sample = lines.peek(SAMPLE_LINES);
    refuseForeignFormat(input, sample);
    if (SdfRecords.recognises(sample, input.extension())) {
      return new SdfRecords(input, lines, columns);
    }
    if (GraphRecords.recognises(sample)) {
      requireNoColumns(input, columns);
      return new GraphRecords(input, lines);
    }
    TableReader table = TableReader.ofText(input, lines, new StructureSniffer());
    return new TableRecords(input, table, columns);
  }

  private static void refuseForeignFormat(Input input, List<String> sample) {
    String start = Text.trim(String.join("\n", sample));
    String format = null;
    if (start.startsWith("@<TRIPOS>") || start.contains("\n@<TRIPOS>")) {
      format = "a Mol2 file";
    } else if (start.startsWith("$RXN") || start.startsWith("$RDFILE")) {
      format = "a reaction file";
    } else if (start.startsWith("<!") || start.startsWith("<?") || start.startsWith("<html")) {
      format = "a web page or XML";
    } else if (start.startsWith("{\"") || start.startsWith("{\n") || start.startsWith("[{")) {
      format = "JSON";
    }
    if (format != null) {
      throw input.error("is " + format + ". Give SMILES, CSV, TSV, .xlsx, SDF or gSpan text.");
    }
  }

  private static void requireNoColumns(Input input, Columns columns) {
    String option =
        columns.classColumn() != null
            ? "--class-column"
            : columns.id() != null ? "--id-column" : "--structure-column";
    if (columns.classColumn() != null || columns.id() != null || columns.structure() != null) {
      throw input.error("holds labelled graphs, which have no columns. Leave out " + option + ".");
    }
  }

  /** Returns the next record, or null after the last. */
  public @Nullable InputRecord next() {
    return records.next();
  }

  /** Tells whether the records are labelled graphs and not molecules. */
  public boolean isGraphs() {
    return records instanceof GraphRecords;
  }

  /** Returns the texts of the graphs' labels. */
  public GraphLabels graphLabels() {
    return records instanceof GraphRecords graphs ? graphs.labels() : GraphLabels.NUMBERS;
  }

  /** Returns what the user should know about how the file was read. Ask after the last record. */
  public List<String> warnings() {
    return input.warnings();
  }

  @Override
  public void close() {
    input.close();
  }
}

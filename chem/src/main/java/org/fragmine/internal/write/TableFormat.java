package org.fragmine.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.fragmine.FragmineException;
import org.fragmine.internal.mine.Layout;
import org.fragmine.internal.mine.Result;
import org.fragmine.internal.mine.Source;
import org.fragmine.internal.report.Report;

/** The formats in which a fragment table is written. */
public enum TableFormat {
  CSV,
  TSV,
  SDF,
  GSPAN,
  HTML;

  /** Returns the format that a file's extension names, before any {@code .gz}. None means CSV. */
  public static TableFormat of(Path file) {
    return switch (extension(file)) {
      case "csv" -> CSV;
      case "tsv", "tab" -> TSV;
      case "sdf", "sd" -> SDF;
      case "gspan" -> GSPAN;
      case "html", "htm" -> HTML;
      default ->
          throw new FragmineException(
              "Cannot tell in which format to write "
                  + file
                  + ". End its name with .csv, .tsv, .sdf, .gspan or .html.");
    };
  }

  /** Returns the delimiter of a file that can only be delimited text. */
  public static char delimiterOf(Path file) {
    return switch (extension(file)) {
      case "csv" -> ',';
      case "tsv", "tab" -> '\t';
      default ->
          throw new FragmineException(
              "This table is written as CSV or TSV. End the name " + file + " with .csv or .tsv.");
    };
  }

  private static String extension(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    name = name.endsWith(".gz") ? name.substring(0, name.length() - ".gz".length()) : name;
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "csv" : name.substring(dot + 1);
  }

  /** Tells whether the rows must keep their graphs. */
  public boolean needsGraphs() {
    return this == GSPAN || this == HTML;
  }

  /** Tells whether the rows must keep their members. */
  public boolean needsMembers() {
    return this == HTML;
  }

  /** Tells whether {@link #open} works, so that rows can be written as they are found. */
  public boolean streams() {
    return this != HTML;
  }

  /** Throws if the fragments of an input cannot be written in this format. */
  public void check(Source source) {
    if (this == SDF && source.isGraphs()) {
      throw new FragmineException(
          "Labelled graphs are no molecules, so they cannot be written as SDF. Write .gspan or .csv.");
    }
  }

  /** Starts a table. */
  public RowWriter open(Layout layout, OutputStream out) throws IOException {
    check(layout.source());
    return switch (this) {
      case CSV -> new DelimitedWriter(layout, out, ',');
      case TSV -> new DelimitedWriter(layout, out, '\t');
      case SDF -> new SdfWriter(layout, out);
      case GSPAN -> new GspanWriter(layout, out);
      case HTML -> throw new IllegalStateException("a report is made of a whole table");
    };
  }

  /** Writes a whole table. */
  public void write(Result result, OutputStream out) throws IOException {
    if (this == HTML) {
      out.write(Report.of(result).getBytes(StandardCharsets.UTF_8));
    } else {
      writeRows(result, open(result.layout(), out));
    }
  }

  /** Gives all rows of a table to a writer. */
  public static void writeRows(Result result, RowWriter writer) throws IOException {
    for (int i = 0; i < result.size(); i++) {
      writer.write(result.row(i));
    }
    writer.flush();
  }
}

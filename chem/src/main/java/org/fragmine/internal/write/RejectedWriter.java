package org.fragmine.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.fragmine.internal.mine.Rejection;

/** The records that were skipped, as CSV. */
public final class RejectedWriter {
  private final CsvWriter csv;

  public RejectedWriter(OutputStream out) throws IOException {
    csv = new CsvWriter(out, ',').header(List.of("line", "id", "reason", "text"));
  }

  public void write(Rejection record) throws IOException {
    csv.number(record.line()).text(record.id()).text(record.reason()).text(record.text()).endLine();
  }

  public void flush() throws IOException {
    csv.flush();
  }
}

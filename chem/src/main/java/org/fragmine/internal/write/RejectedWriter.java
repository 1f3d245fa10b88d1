package org.fragmine.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import org.fragmine.internal.mine.Rejection;

/** The records that were skipped, as CSV. */
public final class RejectedWriter implements Consumer<Rejection> {
  private final CsvWriter csv;

  public RejectedWriter(OutputStream out) throws IOException {
    csv = new CsvWriter(out, ',').header(List.of("line", "id", "reason", "text"));
  }

  @Override
  public void accept(Rejection record) {
    try {
      csv.number(record.line())
          .text(record.id())
          .text(record.reason())
          .text(record.text())
          .endLine();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void flush() throws IOException {
    csv.flush();
  }
}

package org.fragmine.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.fragmine.internal.mine.Layout;
import org.fragmine.internal.table.Row;

/** A line for each fragment and each molecule that contains it. */
public final class MembersWriter implements RowWriter {
  private final Layout layout;
  private final CsvWriter csv;

  public MembersWriter(Layout layout, OutputStream out) throws IOException {
    this.layout = layout;
    csv = new CsvWriter(out, ',').header(List.of("fragment_id", "molecule_id"));
  }

  @Override
  public void write(Row row) throws IOException {
    String id = row.id();
    for (int record : layout.members(row)) {
      csv.cell(id).text(layout.moleculeId(record)).endLine();
    }
  }

  @Override
  public void flush() throws IOException {
    csv.flush();
  }
}

package org.fragmine.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import org.fragmine.internal.mine.Layout;
import org.fragmine.internal.table.Field;
import org.fragmine.internal.table.Row;

/** The fragment table as CSV or TSV. */
final class DelimitedWriter implements RowWriter {
  private final CsvWriter csv;
  private final Field[] fields;

  DelimitedWriter(Layout layout, OutputStream out, char delimiter) throws IOException {
    csv = new CsvWriter(out, delimiter);
    fields = layout.fields().toArray(new Field[0]);
    for (Field field : fields) {
      csv.cell(field.name());
    }
    csv.endLine();
  }

  @Override
  public void write(Row row) throws IOException {
    for (Field field : fields) {
      csv.field(field, row);
    }
    csv.endLine();
  }

  @Override
  public void flush() throws IOException {
    csv.flush();
  }
}

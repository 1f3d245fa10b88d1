package org.fragmine.internal.write;

import java.io.IOException;
import org.fragmine.internal.table.Row;

/** Writes a table row by row. */
public interface RowWriter {
  void write(Row row) throws IOException;

  /** Passes on what is buffered. It is called after the last row, and may be called before. */
  void flush() throws IOException;
}

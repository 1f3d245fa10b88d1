package org.knime.core.data.container;

import org.knime.core.data.DataRow;

public abstract class CloseableRowIterator implements AutoCloseable {
  private CloseableRowIterator() {}

  public native boolean hasNext();

  public native DataRow next();

  public native void close();
}

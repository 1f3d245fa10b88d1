package org.knime.core.node.streamable;

import org.knime.core.data.DataRow;

public abstract class RowOutput extends PortOutput {
  RowOutput() {}

  public native void push(DataRow row) throws InterruptedException;

  public native void close() throws InterruptedException;
}

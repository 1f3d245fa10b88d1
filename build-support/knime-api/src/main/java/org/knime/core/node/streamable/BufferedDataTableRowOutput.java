package org.knime.core.node.streamable;

import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;

public final class BufferedDataTableRowOutput extends RowOutput {
  public BufferedDataTableRowOutput(BufferedDataContainer container) {}

  public native BufferedDataTable getDataTable();
}

package org.knime.core.data.vector.bitvector;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;

public class DenseBitVectorCell extends DataCell {
  public static final DataType TYPE = null;

  private DenseBitVectorCell() {}
}

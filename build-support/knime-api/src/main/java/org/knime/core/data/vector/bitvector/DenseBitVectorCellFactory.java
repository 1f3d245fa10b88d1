package org.knime.core.data.vector.bitvector;

public class DenseBitVectorCellFactory {
  public DenseBitVectorCellFactory(long length) {}

  public native void set(long bit);

  public native DenseBitVectorCell createDataCell();
}

package org.knime.core.data;

public abstract class DataCell {
  public DataCell() {}

  public native boolean isMissing();
}

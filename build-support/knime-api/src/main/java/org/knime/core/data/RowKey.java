package org.knime.core.data;

public final class RowKey {
  private RowKey() {}

  public native String getString();
}

package org.knime.core.data;

import java.util.List;

public final class DataType {
  private DataType() {}

  public static native DataType getType(Class<? extends DataCell> cell);

  public static native DataCell getMissingCell();

  public native boolean isCompatible(Class<? extends DataValue> value);

  public native List<Class<? extends DataValue>> getValueClasses();

  public native List<Class<? extends DataValue>> getAdapterValueClasses();
}

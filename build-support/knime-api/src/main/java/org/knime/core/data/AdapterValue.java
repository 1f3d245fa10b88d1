package org.knime.core.data;

public interface AdapterValue extends DataValue {
  <V extends DataValue> V getAdapter(Class<V> value);

  <V extends DataValue> MissingValue getAdapterError(Class<V> value);
}

package org.knime.chem.types;

import org.knime.core.data.DataValue;

/** Test double. */
public interface SdfValue extends DataValue {
  String getSdfValue();
}

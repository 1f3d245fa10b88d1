package org.knime.chem.types;

import org.knime.core.data.DataValue;

/** Test double. */
public interface SmilesValue extends DataValue {
  String getSmilesValue();
}

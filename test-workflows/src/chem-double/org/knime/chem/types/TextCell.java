package org.knime.chem.types;

import org.knime.core.data.DataCell;

/** Text that is on purpose no StringValue, so that a node must go through the chemistry value. */
abstract class TextCell extends DataCell {
  private final String text;

  TextCell(String text) {
    this.text = text;
  }

  @Override
  public String toString() {
    return text;
  }

  @Override
  protected boolean equalsDataCell(DataCell other) {
    return text.equals(other.toString());
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }
}

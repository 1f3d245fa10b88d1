package org.knime.chem.types;

/** Test double. */
public final class SmilesCell extends TextCell implements SmilesValue {
  public SmilesCell(String text) {
    super(text);
  }

  @Override
  public String getSmilesValue() {
    return toString();
  }

  /** Makes and stores cells of this type. */
  public static final class Codec extends TextCodec<SmilesCell> {
    public Codec() {
      super(SmilesCell.class, SmilesCell::new);
    }
  }
}

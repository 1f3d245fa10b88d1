package org.knime.chem.types;

/** Test double. */
public final class SmartsCell extends TextCell implements SmartsValue {
  public SmartsCell(String text) {
    super(text);
  }

  @Override
  public String getSmartsValue() {
    return toString();
  }

  /** Makes and stores cells of this type. */
  public static final class Codec extends TextCodec<SmartsCell> {
    public Codec() {
      super(SmartsCell.class, SmartsCell::new);
    }
  }
}

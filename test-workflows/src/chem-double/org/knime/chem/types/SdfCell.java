package org.knime.chem.types;

/** Test double. */
public final class SdfCell extends TextCell implements SdfValue {
  public SdfCell(String text) {
    super(text);
  }

  @Override
  public String getSdfValue() {
    return toString();
  }

  /** Makes and stores cells of this type. */
  public static final class Codec extends TextCodec<SdfCell> {
    public Codec() {
      super(SdfCell.class, SdfCell::new);
    }
  }
}

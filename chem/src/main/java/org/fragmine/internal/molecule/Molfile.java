package org.fragmine.internal.molecule;

/** Reads a molfile. */
final class Molfile {
  private Molfile() {}

  static void read(String text, Structure molecule) throws BadRecordException {
    molecule.clear();
    throw new BadRecordException("molfiles are not read yet: " + text.length());
  }
}

package org.fragmine.internal.molecule;

import static org.fragmine.internal.molecule.Structure.NONE;

/** Reads the atoms of a SMILES. Isotopes, stereo marks and atom maps are passed over. */
final class SmilesAtoms {
  private SmilesAtoms() {}

  /** Adds an atom that stands without brackets. */
  static int readBare(char symbol, SmilesCursor cursor, Structure molecule)
      throws BadRecordException {
    int element =
        switch (symbol) {
          case 'C' -> cursor.accept('l') ? Elements.CHLORINE : Elements.CARBON;
          case 'B' -> cursor.accept('r') ? Elements.BROMINE : Elements.BORON;
          case 'c' -> Elements.CARBON;
          case 'b' -> Elements.BORON;
          case 'N', 'n' -> Elements.NITROGEN;
          case 'O', 'o' -> Elements.OXYGEN;
          case 'P', 'p' -> Elements.PHOSPHORUS;
          case 'S', 's' -> Elements.SULFUR;
          case 'F' -> Elements.FLUORINE;
          case 'I' -> Elements.IODINE;
          case 'H', 'D' -> Elements.HYDROGEN;
          case '*' -> Elements.UNKNOWN;
          default -> throw cursor.unexpected(symbol);
        };
    return molecule.addAtom(element, isLowerCase(symbol), 0, NONE);
  }

  /** Adds the atom whose opening bracket has been read. */
  static int readBracketed(SmilesCursor cursor, Structure molecule) throws BadRecordException {
    boolean isotope = cursor.number(4, 0) > 0;
    char initial = cursor.peek();
    boolean aromatic = isLowerCase(initial);
    int element = readElement(cursor, aromatic);
    skipStereo(cursor);
    int hydrogens = cursor.accept('H') ? cursor.number(1, 1) : 0;
    int charge = readCharge(cursor, '+') - readCharge(cursor, '-');
    if (cursor.accept(':')) {
      cursor.number(9, 0);
    }
    cursor.expect(']');
    int atom = molecule.addAtom(element, aromatic, charge, hydrogens);
    molecule.setIsotope(atom, isotope || (element == Elements.HYDROGEN && initial != 'H'));
    return atom;
  }

  private static int readElement(SmilesCursor cursor, boolean aromatic) throws BadRecordException {
    if (!cursor.hasNext()) {
      throw cursor.error("'[' is never closed");
    }
    StringBuilder letters = new StringBuilder(2).append(cursor.next());
    if (isLowerCase(cursor.peek())) {
      letters.append(cursor.next());
    }
    String written = letters.toString();
    int element = Elements.number(aromatic ? capitalised(written) : written);
    if (written.equals("D") || written.equals("T")) {
      return Elements.HYDROGEN;
    } else if (written.equals("R")) {
      cursor.number(3, 0);
      return Elements.UNKNOWN;
    } else if (element < 0) {
      throw cursor.error("'" + written + "' is no element");
    } else if (aromatic && Elements.outerElectrons(element) % 7 == 0) {
      throw cursor.error("'" + written + "' cannot be aromatic; write " + capitalised(written));
    }
    return element;
  }

  private static void skipStereo(SmilesCursor cursor) {
    if (cursor.accept('@') && !cursor.accept('@') && "TASO".indexOf(cursor.peek()) >= 0) {
      // A named class, such as @TH1 or @OH30.
      cursor.next();
      if (cursor.hasNext()) {
        cursor.next();
      }
      cursor.number(2, 0);
    }
  }

  /** Reads a charge of one sign, written as in {@code +2} or {@code ++}, and returns its size. */
  private static int readCharge(SmilesCursor cursor, char sign) {
    int count = 0;
    while (cursor.accept(sign)) {
      count++;
    }
    return count == 1 ? cursor.number(2, 1) : count;
  }

  private static boolean isLowerCase(char symbol) {
    return symbol >= 'a' && symbol <= 'z';
  }

  private static String capitalised(String symbol) {
    return Character.toUpperCase(symbol.charAt(0)) + symbol.substring(1);
  }
}

package org.fragmine.internal.smarts;

import org.fragmine.internal.label.ElementSet;
import org.fragmine.internal.molecule.AtomLabel;
import org.fragmine.internal.molecule.Elements;

/** Reads an atom of a SMARTS, if it is a conjunction of {@link Facts}. */
final class AtomTerms {
  private static final int LAST_ELEMENT = 118;

  private AtomTerms() {}

  /** Reads an atom. Excluded elements are in no molecule, so to deny one says nothing. */
  static int read(Cursor cursor, ElementSet excluded) throws NotPlainException {
    if (!cursor.accept('[')) {
      return bare(cursor);
    }
    int facts = term(cursor, excluded);
    while (!cursor.accept(']')) {
      if (cursor.accept(':') && cursor.atDigit()) {
        // An atom map number constrains nothing.
        cursor.number(9, 0);
        continue;
      }
      if (cursor.peek() == ';' || cursor.peek() == '&') {
        cursor.next();
      }
      facts = Facts.both(facts, term(cursor, excluded));
      if (facts == Facts.CONTRADICTION) {
        throw new NotPlainException("an atom that contradicts itself");
      }
    }
    return facts;
  }

  private static int bare(Cursor cursor) throws NotPlainException {
    char symbol = cursor.next();
    return switch (symbol) {
      case '*' -> 0;
      case 'a' -> Facts.AROMATIC;
      case 'A' -> Facts.ALIPHATIC;
      case 'B' -> aliphatic(cursor.accept('r') ? Elements.BROMINE : Elements.BORON);
      case 'C' -> aliphatic(cursor.accept('l') ? Elements.CHLORINE : Elements.CARBON);
      case 'N' -> aliphatic(Elements.NITROGEN);
      case 'O' -> aliphatic(Elements.OXYGEN);
      case 'F' -> aliphatic(Elements.FLUORINE);
      case 'P' -> aliphatic(Elements.PHOSPHORUS);
      case 'S' -> aliphatic(Elements.SULFUR);
      case 'I' -> aliphatic(Elements.IODINE);
      case 'b' -> aromatic(Elements.BORON);
      case 'c' -> aromatic(Elements.CARBON);
      case 'n' -> aromatic(Elements.NITROGEN);
      case 'o' -> aromatic(Elements.OXYGEN);
      case 'p' -> aromatic(Elements.PHOSPHORUS);
      case 's' -> aromatic(Elements.SULFUR);
      default -> throw new NotPlainException(describe(symbol));
    };
  }

  private static int term(Cursor cursor, ElementSet excluded) throws NotPlainException {
    if (cursor.accept('!')) {
      return denial(cursor, excluded);
    }
    int named = twoLetterElement(cursor);
    if (named != 0) {
      return named;
    }
    return switch (cursor.peek()) {
      case '#' -> numbered(cursor);
      case '+', '-' -> charge(cursor);
      case 'R' -> ring(cursor);
      case 'K', 'V', 'Y', 'W', 'U' -> Facts.element(Elements.number(String.valueOf(cursor.next())));
      default -> bare(cursor);
    };
  }

  private static int denial(Cursor cursor, ElementSet excluded) throws NotPlainException {
    if (cursor.accept('#')) {
      int element = cursor.number(3, 0);
      if (element == Elements.HYDROGEN || excluded.contains(element)) {
        return 0;
      }
      throw new NotPlainException("a negated element");
    }
    if (cursor.peek() == '!') {
      throw new NotPlainException("a double negation");
    }
    return switch (term(cursor, excluded)) {
      case Facts.AROMATIC -> Facts.ALIPHATIC;
      case Facts.ALIPHATIC -> Facts.AROMATIC;
      case Facts.RING_ATOM -> Facts.CHAIN_ATOM;
      case Facts.CHAIN_ATOM -> Facts.RING_ATOM;
      default -> throw new NotPlainException("a negation");
    };
  }

  /** Returns the facts of a symbol such as Cl or se, or 0 if none stands here. */
  private static int twoLetterElement(Cursor cursor) {
    char first = cursor.peek();
    char second = cursor.peek(1);
    if (!Character.isLetter(first) || !Character.isLowerCase(second)) {
      return 0;
    }
    int element = Elements.number("" + Character.toUpperCase(first) + second);
    boolean mayBeAromatic =
        element == Elements.ARSENIC
            || element == Elements.SELENIUM
            || element == 14
            || element == 52;
    // The letters of the last elements also spell terms, such as Nh for N with a hydrogen.
    if (element <= 0 || element > 103 || (Character.isLowerCase(first) && !mayBeAromatic)) {
      return 0;
    }
    cursor.next();
    cursor.next();
    if (Character.isLowerCase(first)) {
      return aromatic(element);
    }
    return mayBeAromatic || element == Elements.CHLORINE || element == Elements.BROMINE
        ? aliphatic(element)
        : Facts.element(element);
  }

  private static int numbered(Cursor cursor) throws NotPlainException {
    cursor.next();
    int element = cursor.number(3, -1);
    if (element < 0 || element > LAST_ELEMENT || element == Elements.HYDROGEN) {
      throw new NotPlainException(describe('H'));
    }
    return Facts.element(element);
  }

  private static int charge(Cursor cursor) throws NotPlainException {
    char sign = cursor.next();
    int size = 1;
    while (cursor.accept(sign)) {
      size++;
    }
    size = size == 1 ? cursor.number(3, 1) : size;
    if (size > AtomLabel.MAX_CHARGE) {
      throw new NotPlainException("an impossible charge");
    }
    return Facts.charge(sign == '+' ? size : -size);
  }

  private static int ring(Cursor cursor) throws NotPlainException {
    cursor.next();
    return switch (cursor.number(3, -1)) {
      case -1 -> Facts.RING_ATOM;
      case 0 -> Facts.CHAIN_ATOM;
      default -> throw new NotPlainException("a ring count");
    };
  }

  private static int aliphatic(int element) {
    return Facts.element(element) | Facts.ALIPHATIC;
  }

  private static int aromatic(int element) {
    return Facts.element(element) | Facts.AROMATIC;
  }

  private static String describe(char symbol) {
    return switch (symbol) {
      case ',' -> "a list of atoms";
      case '$' -> "a recursive pattern";
      case 'H', 'h' -> "hydrogens";
      case 'D', 'X', 'x', 'v' -> "a degree or valence";
      case 'r' -> "a ring size";
      case '@' -> "stereochemistry";
      case '.' -> "several parts";
      default -> "'" + symbol + "'";
    };
  }
}

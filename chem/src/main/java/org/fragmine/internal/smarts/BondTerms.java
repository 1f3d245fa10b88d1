package org.fragmine.internal.smarts;

import org.fragmine.internal.molecule.BondLabel;

/**
 * Reads a bond of a SMARTS. Its logic is evaluated on the set of all eight kinds of bond: four
 * orders in a chain, in the low bits, and the same four in a ring.
 */
final class BondTerms {
  /** No bond is written. */
  static final int UNWRITTEN = -1;

  /** What an unwritten bond stands for: single or aromatic. */
  static final int IMPLIED = Facts.notOrder(BondLabel.DOUBLE) | Facts.notOrder(BondLabel.TRIPLE);

  private static final int ANY = 0xff;
  private static final int IN_RING = 0xf0;

  private BondTerms() {}

  /** Returns the bond's {@link Facts}, or {@link #UNWRITTEN}. */
  static int read(Cursor cursor) throws NotPlainException {
    if (!atTerm(cursor)) {
      return UNWRITTEN;
    }
    int kinds = alternatives(cursor);
    while (cursor.accept(';')) {
      kinds &= alternatives(cursor);
    }
    int inChain = kinds & Facts.ORDERS;
    int inRing = kinds >> 4;
    if (kinds == 0 || (inChain != 0 && inRing != 0 && inChain != inRing)) {
      throw new NotPlainException("bond logic that ties order to rings");
    }
    return (Facts.ORDERS & ~(inChain | inRing))
        | (inChain == 0 ? Facts.RING_BOND : 0)
        | (inRing == 0 ? Facts.CHAIN_BOND : 0);
  }

  private static int alternatives(Cursor cursor) throws NotPlainException {
    int kinds = 0;
    do {
      int all = term(cursor);
      while (cursor.accept('&') || atTerm(cursor)) {
        all &= term(cursor);
      }
      kinds |= all;
    } while (cursor.accept(','));
    return kinds;
  }

  private static int term(Cursor cursor) throws NotPlainException {
    int denied = 0;
    while (cursor.accept('!')) {
      denied ^= ANY;
    }
    char symbol = cursor.next();
    return denied
        ^ switch (symbol) {
          case '-' -> kindsOf(BondLabel.SINGLE);
          case '=' -> kindsOf(BondLabel.DOUBLE);
          case '#' -> kindsOf(BondLabel.TRIPLE);
          case ':' -> kindsOf(BondLabel.AROMATIC);
          case '~' -> ANY;
          case '@' -> IN_RING;
          case '/', '\\' -> throw new NotPlainException("stereochemistry");
          default -> throw new NotPlainException("'" + symbol + "'");
        };
  }

  private static int kindsOf(int order) {
    return 0x11 << (order - 1);
  }

  private static boolean atTerm(Cursor cursor) {
    return switch (cursor.peek()) {
      case '-', '=', '#', ':', '~', '@', '!', '/', '\\' -> true;
      default -> false;
    };
  }
}

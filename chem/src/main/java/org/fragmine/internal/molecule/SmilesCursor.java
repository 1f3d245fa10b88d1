package org.fragmine.internal.molecule;

/** A place in a SMILES, which ends at its first blank. A name or a CXSMILES layer may follow. */
final class SmilesCursor {
  private static final char END = ' ';

  /** The text and a closing blank, which spares each look a test for the end. */
  private char[] text = new char[256];

  private int position;

  void start(String smiles) {
    if (text.length <= smiles.length()) {
      text = new char[2 * smiles.length()];
    }
    smiles.getChars(0, smiles.length(), text, 0);
    text[smiles.length()] = END;
    position = 0;
  }

  boolean hasNext() {
    return peek() > END;
  }

  char peek() {
    return text[position];
  }

  char next() {
    return text[position++];
  }

  boolean accept(char symbol) {
    if (peek() != symbol) {
      return false;
    }
    position++;
    return true;
  }

  void expect(char symbol) throws BadRecordException {
    if (!accept(symbol)) {
      throw error("'" + symbol + "' is missing after '" + text[position - 1] + "'");
    }
  }

  /** Reads a number of at most so many digits, if one stands here. */
  int number(int maxDigits, int otherwise) {
    int start = position;
    int value = 0;
    while (position - start < maxDigits && peek() >= '0' && peek() <= '9') {
      value = 10 * value + (next() - '0');
    }
    return position == start ? otherwise : value;
  }

  /** Returns an error at the character that was read last. */
  BadRecordException error(String problem) {
    return new BadRecordException("invalid SMILES at character " + position + ": " + problem);
  }

  /** Returns the error for a character that has no meaning in SMILES. */
  BadRecordException unexpected(char symbol) {
    if (position == 4 && new String(text, 0, 4).equals("InCh")) {
      return new BadRecordException("an InChI, which is not supported; give SMILES or a molfile");
    }
    return error(
        Character.isLetter(symbol)
            ? "'" + symbol + "' is no atom (metals and ions need brackets, as in [Na+])"
            : "unexpected '" + symbol + "'");
  }
}

package org.fragmine.internal.molecule;

/** A place in a SMILES, which ends at its first blank. A name or a CXSMILES layer may follow. */
final class SmilesCursor {
  private static final char END = ' ';

  private String text = "";
  private int position;

  void start(String smiles) {
    text = smiles;
    position = 0;
  }

  boolean hasNext() {
    return peek() > END;
  }

  char peek() {
    return position < text.length() ? text.charAt(position) : END;
  }

  char next() {
    return text.charAt(position++);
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
      throw error("'" + symbol + "' is missing after '" + text.charAt(position - 1) + "'");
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
    if (text.startsWith("InChI=")) {
      return new BadRecordException("an InChI, which is not supported; give SMILES or a molfile");
    }
    return error(
        Character.isLetter(symbol)
            ? "'" + symbol + "' is no atom (metals and ions need brackets, as in [Na+])"
            : "unexpected '" + symbol + "'");
  }
}

package org.fragmine.internal.smarts;

/** A place in a SMARTS, which ends at its first blank. */
final class Cursor {
  static final char END = ' ';

  private final String text;
  private int position;

  Cursor(String text) {
    this.text = text;
  }

  char peek() {
    return peek(0);
  }

  char peek(int ahead) {
    int at = position + ahead;
    return at < text.length() && text.charAt(at) > END ? text.charAt(at) : END;
  }

  char next() {
    char symbol = peek();
    position++;
    return symbol;
  }

  boolean accept(char symbol) {
    boolean found = peek() == symbol;
    position += found ? 1 : 0;
    return found;
  }

  boolean atDigit() {
    return peek() >= '0' && peek() <= '9';
  }

  /** Reads a number of at most so many digits, if one stands here. */
  int number(int maxDigits, int otherwise) {
    if (!atDigit()) {
      return otherwise;
    }
    int value = 0;
    for (int digits = 0; digits < maxDigits && atDigit(); digits++) {
      value = 10 * value + (next() - '0');
    }
    return value;
  }
}

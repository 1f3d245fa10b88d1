package org.fragmine.internal.molecule;

/** The blank-separated words of a molfile line, read from left to right. */
final class Words {
  /** What {@link #nextInt} returns for a word that is missing or no integer. */
  static final int NO_INT = Integer.MIN_VALUE;

  private final String line;
  private int position;

  Words(String line, int start) {
    this.line = line;
    this.position = Math.min(start, line.length());
  }

  /** Returns the next word, or "" at the end of the line. */
  String next() {
    while (position < line.length() && line.charAt(position) <= ' ') {
      position++;
    }
    int start = position;
    while (position < line.length() && line.charAt(position) > ' ') {
      position++;
    }
    return line.substring(start, position);
  }

  int nextInt() {
    return toInt(next());
  }

  int nextIntOrZero() {
    int value = nextInt();
    return value == NO_INT ? 0 : value;
  }

  /** Reads two numbers in fields of three characters, which run together from 100 on. */
  int[] nextPair() {
    String word = next();
    if (word.length() <= 3) {
      return new int[] {toInt(word), nextInt()};
    }
    int split = word.length() - 3;
    return new int[] {toInt(word.substring(0, split)), toInt(word.substring(split))};
  }

  static int toInt(String word) {
    int first = word.startsWith("-") || word.startsWith("+") ? 1 : 0;
    if (word.length() == first || word.length() > 9) {
      return NO_INT;
    }
    for (int i = first; i < word.length(); i++) {
      if (word.charAt(i) < '0' || word.charAt(i) > '9') {
        return NO_INT;
      }
    }
    return Integer.parseInt(word);
  }
}

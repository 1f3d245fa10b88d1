package org.fragmine.internal.read;

import java.text.Normalizer;
import java.util.Collection;
import java.util.StringJoiner;

/** Small text routines. They avoid regular expressions, whose start-up every run would pay. */
final class Text {
  private static final int MAX_LISTED = 30;

  private Text() {}

  /** Removes padding, including the invisible characters that come with text from the web. */
  static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (start < end && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  static boolean isBlank(char c) {
    return c <= ' '
        || (c >= 0xa0 && (Character.isSpaceChar(c) || c == 0x200b || c == 0xfeff || c == 0x2060));
  }

  /** Returns where the word at the given place ends. */
  static int wordEnd(String text, int from) {
    int end = from;
    while (end < text.length() && !isBlank(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** Returns where the next word starts, or the text's length. */
  static int wordStart(String text, int from) {
    int start = from;
    while (start < text.length() && isBlank(text.charAt(start))) {
      start++;
    }
    return start;
  }

  /** Returns a name's letters and digits in lower case: "Compound ID" gives "compoundid". */
  static String key(String name) {
    String plain = normalised(name);
    StringBuilder key = new StringBuilder(plain.length());
    for (int i = 0; i < plain.length(); i++) {
      if (Character.isLetterOrDigit(plain.charAt(i))) {
        key.append(Character.toLowerCase(plain.charAt(i)));
      }
    }
    return key.toString();
  }

  /** Gives accents and full-width characters one spelling. */
  static String normalised(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0x7f) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC);
      }
    }
    return text;
  }

  /** Tells whether a line or a first cell starts as a comment does, which no SMILES can. */
  static boolean isComment(String text) {
    return text.startsWith("#") || text.startsWith("//") || text.startsWith("```");
  }

  static String shortened(String text, int length) {
    return text.length() <= length ? text : text.substring(0, length) + "...";
  }

  /** Quotes a user's text for a message, on one line. */
  static String quoted(String text) {
    StringBuilder quoted = new StringBuilder("'");
    String shown = shortened(text, 60);
    for (int i = 0; i < shown.length(); i++) {
      char c = shown.charAt(i);
      quoted.append(Character.isISOControl(c) ? ' ' : c);
    }
    return quoted.append('\'').toString();
  }

  /** Lists names or values for a message. */
  static String listed(Collection<String> items) {
    StringJoiner list = new StringJoiner(", ");
    int count = 0;
    for (String item : items) {
      if (count++ == MAX_LISTED) {
        return list + " and " + (items.size() - MAX_LISTED) + " more";
      }
      list.add(quoted(item));
    }
    return list.toString();
  }
}

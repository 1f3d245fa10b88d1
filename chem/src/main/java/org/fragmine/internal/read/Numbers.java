package org.fragmine.internal.read;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Reads numbers as spreadsheets write them, with a decimal point or a decimal comma. */
public final class Numbers {
  private static final int MAX_LENGTH = 64;
  private static final char MINUS_SIGN = 0x2212;

  private Numbers() {}

  /** Returns the exact value, or null if the text is no number. "1,234" is read as 1.234. */
  public static @Nullable BigDecimal parse(String text) {
    if (text.isEmpty() || text.length() > MAX_LENGTH || Character.isLetter(text.charAt(0))) {
      return null;
    }
    String signed = Text.normalised(text).replace(MINUS_SIGN, '-');
    int mark = decimalMark(signed);
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < signed.length(); i++) {
      char c = signed.charAt(i);
      if (i == mark) {
        plain.append('.');
      } else if (c != ',' && c != '.' && c != '\'' && !Text.isBlank(c)) {
        plain.append(c);
      } else if ((mark >= 0 && i > mark) || !groupsThousands(signed, i)) {
        return null;
      }
    }
    try {
      return new BigDecimal(plain.toString());
    } catch (NumberFormatException e) {
      return null;
    }
  }

  /** The decimal mark is the last point or comma, unless that sign stands several times. */
  static int decimalMark(String text) {
    int mark = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
    return mark >= 0 && text.indexOf(text.charAt(mark)) == mark ? mark : -1;
  }

  /** Tells whether a number's only mark may as well group thousands, as in "1,234". */
  static boolean isAmbiguous(String text) {
    int mark = decimalMark(text);
    int digits = mark < 0 ? 0 : digitsFrom(text, mark - 1, -1);
    return digits > 0
        && groupsThousands(text, mark)
        && mark + 4 == text.length()
        && mark - digits <= 1
        && text.charAt(mark - digits) != '0';
  }

  private static boolean groupsThousands(String text, int at) {
    int before = digitsFrom(text, at - 1, -1);
    return before >= 1 && before <= 3 && digitsFrom(text, at + 1, 1) == 3;
  }

  private static int digitsFrom(String text, int from, int step) {
    int count = 0;
    for (int i = from;
        i >= 0 && i < text.length() && Character.isDigit(text.charAt(i));
        i += step) {
      count++;
    }
    return count;
  }
}

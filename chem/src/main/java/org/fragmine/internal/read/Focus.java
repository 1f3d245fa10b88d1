package org.fragmine.internal.read;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.fragmine.FragmineException;
import org.jspecify.annotations.Nullable;

/**
 * Which class values are the focus: a list such as {@code CA,CM}, or a comparison such as {@code
 * >=6.5}. Text matches in any letter case and numbers by value, so {@code 1} matches {@code 1.0}.
 *
 * <p>Ask {@link #problem} first, as a row with no usable value is in neither class.
 */
public final class Focus implements Serializable {
  private static final long serialVersionUID = 1;

  /** What programs write for a missing number. Among text classes, "NA" may mean "not active". */
  private static final Set<String> NO_NUMBER = Set.of("na", "n/a", "none", "nd", "-", "?");

  private static final Set<String> NO_VALUE = Set.of("", "nan", "null", "#n/a", "<na>");

  private final String text;

  /** One of {@code < <= > >=}, or empty for a list. */
  private final String operator;

  /** The listed values, or the one bound. */
  private final String[] values;

  private Focus(String text, String operator, String[] values) {
    this.text = text;
    this.operator = operator;
    this.values = values;
  }

  /** Reads the text of {@code --focus}. */
  public static Focus parse(String given) {
    String text = Text.trim(given);
    String plain = text.replace("≥", ">=").replace("≤", "<=");
    if (plain.startsWith("=>") || plain.startsWith("=<")) {
      plain = plain.charAt(1) + "=" + plain.substring(2);
    }
    if (plain.startsWith("<") || plain.startsWith(">")) {
      String operator = plain.substring(0, plain.startsWith("=", 1) ? 2 : 1);
      String bound = Text.trim(plain.substring(operator.length()));
      if (Numbers.parse(bound) == null || (bound.contains(",") && Numbers.isAmbiguous(bound))) {
        throw new FragmineException(
            "--focus " + Text.quoted(text) + " needs one plain number, as in '>=6.5'.");
      }
      return new Focus(text, operator, new String[] {bound});
    }
    List<String> values = new ArrayList<>();
    for (String value : text.split(",", -1)) {
      if (!Text.trim(value).isEmpty()) {
        values.add(Text.trim(value));
      }
    }
    if (values.isEmpty()) {
      throw new FragmineException("--focus needs a class value, such as 1, active or '>=6.5'.");
    }
    return new Focus(text, "", values.toArray(new String[0]));
  }

  /** Returns why a row with this class value is rejected, or null if the value is usable. */
  public @Nullable String problem(@Nullable String value) {
    String key = value == null ? "" : key(value);
    boolean missing = NO_VALUE.contains(key) || (NO_NUMBER.contains(key) && isNumeric());
    if (value == null || (missing && !contains(value))) {
      return "no class value";
    }
    return !operator.isEmpty() && Numbers.parse(Text.trim(value)) == null
        ? "the class value " + Text.quoted(value) + " is not a number"
        : null;
  }

  /** Tells whether a row with this class value is in the focus. */
  public boolean contains(String value) {
    if (!operator.isEmpty()) {
      BigDecimal number = Numbers.parse(Text.trim(value));
      return number != null && admits(number);
    }
    for (String wanted : values) {
      if (matches(wanted, value)) {
        return true;
      }
    }
    return isWhole(value);
  }

  /**
   * Refuses a focus that does not fit the data: a value that no row has, or a number that could be
   * read in two ways with different results.
   *
   * @param present the distinct class values of the rows
   */
  public void check(Collection<String> present) {
    if (!operator.isEmpty()) {
      checkMarks(present);
      if (!anyContained(present)) {
        throw absent(text, present);
      }
      return;
    }
    String whole = null;
    String lacking = null;
    int found = 0;
    for (String value : present) {
      whole = isWhole(value) ? value : whole;
    }
    for (String wanted : values) {
      if (anyMatches(wanted, present)) {
        found++;
      } else if (lacking == null) {
        lacking = wanted;
      }
    }
    if (whole != null && found > 0) {
      throw new FragmineException(
          "--focus "
              + Text.quoted(text)
              + " may be one class value or a list, and rows have both. Write a single number"
              + " with a decimal point, or list the values in another order.");
    } else if (whole == null && lacking != null) {
      throw absent(lacking, present);
    }
  }

  /** A value may have a comma in it, as "6,5" or "active, weak" has. */
  private boolean isWhole(String value) {
    return values.length > 1 && key(value).equals(key(text));
  }

  private boolean anyContained(Collection<String> present) {
    for (String value : present) {
      if (contains(value)) {
        return true;
      }
    }
    return false;
  }

  private static boolean anyMatches(String wanted, Collection<String> present) {
    for (String value : present) {
      if (matches(wanted, value)) {
        return true;
      }
    }
    return false;
  }

  private static boolean matches(String wanted, String value) {
    if (wanted.equals(value) || key(wanted).equals(key(value))) {
      return true;
    }
    BigDecimal number = Numbers.parse(wanted);
    BigDecimal other = number == null ? null : Numbers.parse(Text.trim(value));
    return number != null && other != null && number.compareTo(other) == 0;
  }

  private static String key(String value) {
    return Text.normalised(Text.trim(value)).toLowerCase(Locale.ROOT);
  }

  private boolean isNumeric() {
    return Numbers.parse(values[0]) != null;
  }

  private boolean admits(BigDecimal number) {
    int sign = number.compareTo(Numbers.parse(values[0]));
    return sign == 0 ? operator.endsWith("=") : (sign < 0) == operator.startsWith("<");
  }

  /** "1,234" is read as 1.234, which is safe if the column shows that its commas are decimal. */
  private void checkMarks(Collection<String> present) {
    boolean commas = false;
    boolean points = false;
    for (String value : present) {
      int mark = Numbers.decimalMark(value);
      if (mark >= 0 && !Numbers.isAmbiguous(value) && Numbers.parse(value) != null) {
        commas |= value.charAt(mark) == ',';
        points |= value.charAt(mark) == '.';
      }
    }
    for (String value : present) {
      BigDecimal number = Numbers.isAmbiguous(value) ? Numbers.parse(value) : null;
      boolean doubtful = value.contains(",") ? points || !commas : commas && !points;
      if (number != null && doubtful && admits(number) != admits(number.movePointRight(3))) {
        throw new FragmineException(
            "The class value "
                + Text.quoted(value)
                + " may mean "
                + number
                + " or "
                + number.movePointRight(3)
                + ". Save the column with decimal points and without thousands separators.");
      }
    }
  }

  private FragmineException absent(String wanted, Collection<String> present) {
    TreeSet<BigDecimal> numbers = new TreeSet<>();
    for (String value : present) {
      BigDecimal number = Numbers.parse(value);
      if (number != null) {
        numbers.add(number);
      }
    }
    String known;
    if (present.isEmpty()) {
      known = "The class column is empty.";
    } else if (numbers.size() > 10 || (!operator.isEmpty() && !numbers.isEmpty())) {
      known = "The values range from " + numbers.first() + " to " + numbers.last() + ".";
      known += operator.isEmpty() ? " Give a comparison, such as '>=6.5'." : "";
    } else {
      known = "The values are " + Text.listed(new TreeSet<>(present)) + ".";
    }
    return new FragmineException(
        "No row has the class value " + Text.quoted(wanted) + " that --focus asks for. " + known);
  }

  @Override
  public String toString() {
    return text;
  }
}

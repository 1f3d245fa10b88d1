package org.fragmine.internal.option;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import org.fragmine.FragmineException;
import org.fragmine.Threshold;
import org.fragmine.internal.graph.RingRange;

/** The kinds of value that options take. */
public final class Types {
  private Types() {}

  /** An option that is given or not. */
  public static ValueType<Boolean> toggle() {
    return new ValueType<>("", text -> oneOf(text, List.of("true", "false")).equals("true"));
  }

  public static ValueType<String> text(String syntax) {
    return new ValueType<>(
        syntax,
        text -> {
          if (text.isEmpty()) {
            throw new FragmineException("the value is empty. Give one, or leave the option out.");
          }
          return text;
        });
  }

  /** One of some words, in any letter case. */
  public static ValueType<String> words(String... words) {
    List<String> allowed = List.of(words);
    return new ValueType<>(String.join("|", allowed), text -> oneOf(text, allowed));
  }

  /** A constant of an enum, written in lower case with hyphens. */
  public static <E extends Enum<E>> ValueType<E> choice(Class<E> type) {
    E[] constants = type.getEnumConstants();
    List<String> words = new ArrayList<>();
    for (E constant : constants) {
      words.add(word(constant));
    }
    return new ValueType<>(
        String.join("|", words), text -> constants[words.indexOf(oneOf(text, words))]);
  }

  /** Returns a constant as {@link #choice} reads it. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static ValueType<Integer> integer(int min) {
    return integer(min, Integer.MAX_VALUE);
  }

  public static ValueType<Integer> integer(int min, int max) {
    return new ValueType<>(
        "N",
        text -> {
          double number = number(text);
          if (!(number >= min && number <= max && number == Math.rint(number))) {
            throw wrong(text, "a whole number from " + min + " to " + max);
          }
          return (int) number;
        });
  }

  /** A number that passes a test, which {@code expected} puts in words: "a number above 0". */
  public static ValueType<Double> decimal(DoublePredicate allowed, String expected) {
    return new ValueType<>(
        "X",
        text -> {
          double number = number(text);
          if (Double.isNaN(number) || !allowed.test(number)) {
            throw wrong(text, expected);
          }
          return number;
        });
  }

  static ValueType<Threshold> threshold() {
    return new ValueType<>("N|P%", Threshold::parse);
  }

  static ValueType<RingRange> ringRange() {
    return new ValueType<>(
        "A-B",
        text -> {
          int dash = Math.max(text.indexOf('-'), text.indexOf(':'));
          double min = number(dash < 0 ? text : text.substring(0, dash));
          double max = number(text.substring(dash + 1));
          if (!(min >= 3 && max >= min && min == (int) min && max == (int) max)) {
            throw wrong(text, "a range of ring sizes from 3 up, smaller first, such as 5-6 or 3-8");
          }
          return new RingRange((int) min, (int) max);
        });
  }

  static ValueType<Duration> duration() {
    return new ValueType<>(
        "TIME",
        text -> {
          int unit = text.length();
          while (unit > 0 && Character.isLetter(text.charAt(unit - 1))) {
            unit--;
          }
          double millis = number(text.substring(0, unit)) * millisOf(text.substring(unit));
          if (!(millis >= 1 && millis < 1e12)) {
            throw wrong(text, "a time such as 90s, 5m or 2h");
          }
          return Duration.ofMillis((long) millis);
        });
  }

  /** Splits a list at commas, plus signs and spaces. */
  public static List<String> items(String text) {
    List<String> items = new ArrayList<>();
    for (String item : text.replace('+', ',').replace(' ', ',').split(",", -1)) {
      if (!item.isEmpty()) {
        items.add(item);
      }
    }
    return items;
  }

  /** Returns the allowed word that a text spells, or throws with the list of them. */
  public static String oneOf(String text, List<String> allowed) {
    String word = text.toLowerCase(Locale.ROOT).replace('_', '-');
    if (!allowed.contains(word)) {
      throw wrong(text, "one of " + String.join(", ", allowed));
    }
    return word;
  }

  private static double millisOf(String unit) {
    return switch (unit.toLowerCase(Locale.ROOT)) {
      case "ms" -> 1;
      case "", "s", "sec" -> 1_000;
      case "m", "min" -> 60_000;
      case "h" -> 3_600_000;
      default -> Double.NaN;
    };
  }

  /** Returns the number that a text spells, or NaN. */
  private static double number(String text) {
    try {
      return new BigDecimal(text.strip()).doubleValue();
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  private static FragmineException wrong(String text, String expected) {
    return new FragmineException("'" + text + "' is not " + expected + ".");
  }
}

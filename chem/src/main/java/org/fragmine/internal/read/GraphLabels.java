package org.fragmine.internal.read;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;

/**
 * The labels of a graph file, vertices and edges alike, as ints and as text.
 *
 * <p>A natural number is its own label. Other texts come after all numbers, in alphabetical order.
 * So two labels compare alike in every file, and a canonical code does not depend on the file.
 */
public final class GraphLabels implements Serializable {
  /** The label of the first text. All labels stay below {@code Graph.RING}. */
  static final int FIRST_TEXT = 1 << 29;

  /** The labels of a file that has only numbers. */
  public static final GraphLabels NUMBERS = new GraphLabels(new String[0]);

  private static final long serialVersionUID = 1;

  private final String[] texts;

  private GraphLabels(String[] texts) {
    this.texts = texts;
  }

  /** Returns the labels for a set of texts that are not numbers. */
  static GraphLabels of(Collection<String> texts) {
    String[] sorted = texts.toArray(new String[0]);
    Arrays.sort(sorted);
    return new GraphLabels(sorted);
  }

  public String text(int label) {
    return label < FIRST_TEXT ? Integer.toString(label) : texts[label - FIRST_TEXT];
  }

  /** Returns the label of a text, or -1 if it is no number and the file does not have it. */
  public int label(String text) {
    int number = number(text, 0, text.length());
    if (number >= 0) {
      return number;
    }
    int index = Arrays.binarySearch(texts, text);
    return index < 0 ? -1 : FIRST_TEXT + index;
  }

  /** Returns the natural number below {@link #FIRST_TEXT} that a part of a text spells, or -1. */
  static int number(String text, int start, int end) {
    long value = 0;
    for (int i = start; i < end; i++) {
      char digit = text.charAt(i);
      value = 10 * value + (digit - '0');
      if (digit < '0' || digit > '9' || value >= FIRST_TEXT) {
        return -1;
      }
    }
    return start < end ? (int) value : -1;
  }
}

package org.fragmine.internal.label;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.fragmine.FragmineException;
import org.fragmine.internal.molecule.Elements;
import org.fragmine.internal.option.Types;
import org.jspecify.annotations.Nullable;

/** An immutable set of chemical elements. */
public final class ElementSet implements Serializable {
  /** No element. */
  public static final ElementSet NONE = new ElementSet(new BitSet());

  private static final long serialVersionUID = 1;

  private final BitSet numbers;

  private ElementSet(BitSet numbers) {
    this.numbers = numbers;
  }

  /** Reads a list of symbols, in any letter case. */
  public static ElementSet parse(String text) {
    BitSet numbers = new BitSet();
    for (String item : Types.items(text)) {
      String symbol =
          item.substring(0, 1).toUpperCase(Locale.ROOT)
              + item.substring(1).toLowerCase(Locale.ROOT);
      int number = Elements.number(symbol);
      if (number <= 0) {
        throw new FragmineException(
            "'" + item + "' is not an element. Give symbols, as in Na,Cl,Br.");
      }
      numbers.set(number);
    }
    return new ElementSet(numbers);
  }

  public boolean isEmpty() {
    return numbers.isEmpty();
  }

  public boolean contains(int element) {
    return numbers.get(element);
  }

  /** Returns the atomic numbers, ascending. */
  public int[] numbers() {
    return numbers.stream().toArray();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ElementSet set && numbers.equals(set.numbers);
  }

  @Override
  public int hashCode() {
    return numbers.hashCode();
  }

  /** Returns the symbols, joined by plus signs, which need no quotes in CSV. */
  @Override
  public String toString() {
    List<String> symbols = new ArrayList<>();
    for (int number : numbers()) {
      symbols.add(Elements.symbol(number));
    }
    return String.join("+", symbols);
  }
}

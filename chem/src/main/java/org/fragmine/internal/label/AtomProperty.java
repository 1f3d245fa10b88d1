package org.fragmine.internal.label;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.fragmine.FragmineException;
import org.fragmine.internal.option.Types;

/** What two atoms may have to share in order to match. */
public enum AtomProperty {
  ELEMENT,
  AROMATICITY,
  CHARGE;

  /** Reads a list of properties; {@code any} is the empty list. */
  public static Set<AtomProperty> parse(String text) {
    Set<AtomProperty> properties = EnumSet.noneOf(AtomProperty.class);
    List<String> items = Types.items(text);
    for (String item : items) {
      String word = Types.oneOf(item, List.of("element", "aromaticity", "charge", "any"));
      if (!word.equals("any")) {
        properties.add(valueOf(word.toUpperCase(Locale.ROOT)));
      } else if (items.size() > 1) {
        throw new FragmineException("'any' stands alone. Give it, or a list without it.");
      }
    }
    if (items.isEmpty()) {
      throw new FragmineException("give some of element, aromaticity and charge; or any.");
    }
    return properties;
  }
}

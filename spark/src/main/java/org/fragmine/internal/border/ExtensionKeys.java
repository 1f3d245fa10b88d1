package org.fragmine.internal.border;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives extensions numbers that are quick to count by. They hold within one part only. */
final class ExtensionKeys {
  /** No extension has this key, and no route this number. */
  static final int NONE = 0;

  private final Map<Route, Integer> numbers = new HashMap<>();
  private final List<Route> routes = new ArrayList<>();

  int number(Route route) {
    Integer number = numbers.get(route);
    if (number == null) {
      routes.add(route);
      number = routes.size();
      numbers.put(route, number);
    }
    return number;
  }

  static long key(int source, int routeNumber) {
    return ((long) source << Integer.SIZE) | routeNumber;
  }

  Extension extension(long key) {
    return new Extension((int) (key >>> Integer.SIZE), routes.get((int) key - 1));
  }
}

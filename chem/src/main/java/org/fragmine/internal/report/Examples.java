package org.fragmine.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fragmine.internal.mine.Layout;
import org.fragmine.internal.read.InputRecord;
import org.fragmine.internal.table.Row;

/**
 * Chooses a few molecules to show each fragment in. The smallest are the clearest, and fragments
 * tend to share them. Once the page is full, a fragment makes do with those that are on it.
 */
final class Examples {
  static final int MAX_MOLECULES = 2_000;

  private static final int PER_FRAGMENT = 4;

  private final Layout layout;
  private final int[] size;

  /** The place on the page of each chosen row of the database. */
  private final Map<Integer, Integer> places = new LinkedHashMap<>();

  private boolean leftOut;

  Examples(Layout layout) {
    this.layout = layout;
    size = IntStream.range(0, layout.census().total()).map(this::size).toArray();
  }

  /** Returns the places of a fragment's examples: the focus first, and one of the complement. */
  List<Integer> choose(Row fragment) {
    List<Integer> chosen = new ArrayList<>();
    if (layout.hasMembers()) {
      int[] rows = fragment.databaseRows();
      int fromFocus = rows.length > fragment.support() ? PER_FRAGMENT - 1 : PER_FRAGMENT;
      take(Arrays.stream(rows, 0, fragment.support()), fromFocus, chosen);
      take(
          Arrays.stream(rows, fragment.support(), rows.length),
          PER_FRAGMENT - chosen.size(),
          chosen);
      leftOut |= chosen.size() < Math.min(rows.length, PER_FRAGMENT);
    }
    return chosen;
  }

  /** Returns the chosen rows of the database, by their place. */
  List<Integer> rows() {
    return List.copyOf(places.keySet());
  }

  /** Tells whether a fragment has fewer examples because the page was full. */
  boolean leftOut() {
    return leftOut;
  }

  private void take(IntStream rows, int count, List<Integer> chosen) {
    boolean full = places.size() + count > MAX_MOLECULES;
    rows.filter(row -> !full || places.containsKey(row))
        .mapToLong(row -> (long) size[row] << Integer.SIZE | row)
        .sorted()
        .limit(count)
        .forEachOrdered(key -> chosen.add(places.computeIfAbsent((int) key, row -> places.size())));
  }

  /** Judges a molecule's size by its text, which spares parsing them all again. */
  private int size(int row) {
    InputRecord record = layout.source().records().get(layout.recordOf(row));
    return record.graph() == null ? record.structure().length() : record.graph().edgeCount();
  }
}

package org.fragmine.internal.stats;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fragmine.internal.growth.GrowthMiner;
import org.fragmine.internal.oracle.Shape;
import org.fragmine.internal.search.Database;
import org.junit.jupiter.api.Test;

class TopMinerTest {
  @Test
  void equalsMiningAllAndSortingByPValue() {
    for (int seed = 0; seed < 60; seed++) {
      check(Screen.of(seed));
    }
  }

  @Test
  void equalsMiningAllAndSortingBySupport() {
    for (int seed = 0; seed < 30; seed++) {
      check(Screen.of(seed).withoutClasses());
    }
  }

  private static void check(Screen screen) {
    Database database = screen.database();
    Comparator<Map.Entry<Shape, List<Integer>>> order =
        Comparator.<Map.Entry<Shape, List<Integer>>>comparingDouble(
                entry -> Exact.pValue(database, entry.getValue()))
            .thenComparing(entry -> -Exact.support(database, entry.getValue()))
            .thenComparing(entry -> -entry.getKey().graph().edgeCount());
    List<Map.Entry<Shape, List<Integer>>> all =
        screen.candidates().entrySet().stream().sorted(order).toList();
    for (int count : new int[] {1, 4, 25, 10_000}) {
      Map<Shape, List<Integer>> best =
          all.stream()
              .takeWhile(
                  entry -> count > all.size() || order.compare(entry, all.get(count - 1)) <= 0)
              .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
      screen.check(new TopMiner(new GrowthMiner(), count), 1 + count % 3, best);
    }
  }
}

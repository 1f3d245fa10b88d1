package org.fragmine.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fragmine.internal.stats.Cover.Pick;
import org.junit.jupiter.api.Test;

class CoverTest {
  private static final int FOCUS = 10;

  @Test
  void skipsAPreciseFragmentThatAddsMostlyComplement() {
    List<int[]> candidates =
        List.of(
            new int[] {0, 1, 2, 3, 4, 5}, new int[] {0, 1, 2, 3, 6, 10, 11}, new int[] {7, 8, 12});
    assertThat(Cover.pick(candidates, FOCUS, 5, 0.6))
        .containsExactly(new Pick(0, 6, 0.6, 1), new Pick(2, 2, 0.8, 8 / 9.0));
  }

  @Property(tries = 500, seed = "1")
  void equalsThePlainGreedyChoice(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 8) int size,
      @ForAll @IntRange(max = 10) int tenths) {
    Random random = new Random(seed);
    List<int[]> candidates =
        Stream.generate(() -> random.ints(4, 0, 18).distinct().sorted().toArray())
            .limit(25)
            .toList();
    double minPrecision = tenths / 10.0;
    Set<Integer> covered = new HashSet<>();
    List<Pick> expected = new ArrayList<>();
    while (expected.size() < size) {
      List<List<Integer>> added = candidates.stream().map(rows -> without(rows, covered)).toList();
      Optional<Integer> best =
          IntStream.range(0, candidates.size())
              .filter(i -> focus(added.get(i)) > 0 && precision(added.get(i)) >= minPrecision)
              .filter(i -> precision(without(candidates.get(i), Set.of())) >= minPrecision)
              .boxed()
              .min(
                  Comparator.<Integer>comparingInt(i -> -focus(added.get(i)))
                      .thenComparing(i -> added.get(i).size())
                      .thenComparing(i -> i));
      if (best.isEmpty()) {
        break;
      }
      covered.addAll(added.get(best.get()));
      List<Integer> all = List.copyOf(covered);
      expected.add(
          new Pick(
              best.get(),
              focus(added.get(best.get())),
              (double) focus(all) / FOCUS,
              precision(all)));
    }
    assertThat(Cover.pick(candidates, FOCUS, size, minPrecision)).isEqualTo(expected);
  }

  private static List<Integer> without(int[] rows, Set<Integer> covered) {
    return Arrays.stream(rows).boxed().filter(row -> !covered.contains(row)).toList();
  }

  private static int focus(List<Integer> rows) {
    return (int) rows.stream().filter(row -> row < FOCUS).count();
  }

  private static double precision(List<Integer> rows) {
    return (double) focus(rows) / rows.size();
  }
}

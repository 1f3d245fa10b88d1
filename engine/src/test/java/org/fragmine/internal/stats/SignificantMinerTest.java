package org.fragmine.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.growth.GrowthMiner;
import org.fragmine.internal.oracle.RandomGraphs;
import org.fragmine.internal.oracle.Shape;
import org.fragmine.internal.oracle.Skeletons;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Control;
import org.fragmine.internal.search.Database;
import org.fragmine.internal.search.Miner;
import org.fragmine.internal.search.ReportKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SignificantMinerTest {
  private static final double ALPHA = 0.05;
  private static final int PERMUTATIONS = 99;
  private static final long SEED = 7;
  private static final Graph PLANTED = Skeletons.parse("FS(F)F");
  private static final Constraints CLOSED = Constraints.of(ReportKind.CLOSED, 1);

  /** Allows for rounding where a p-value equals its threshold. */
  private static final double ROUNDING = 1 + 1e-12;

  enum Method {
    TARONE,
    WESTFALL_YOUNG;

    Correction of(Database database) {
      return this == TARONE
          ? new Tarone(database, ALPHA)
          : new WestfallYoung(database, ALPHA, PERMUTATIONS, SEED, new Control(1));
    }
  }

  @ParameterizedTest
  @EnumSource
  void equalsTheCorrectionOfTheWholeFamily(Method method) {
    int significant = 0;
    int insignificant = 0;
    for (int seed = 0; seed < 60; seed++) {
      Screen screen = Screen.of(seed);
      Database database = screen.database();
      DoubleUnaryOperator adjust = method == Method.TARONE ? tarone(screen) : westfallYoung(screen);
      Map<Shape, List<Integer>> expected = screen.candidates();
      int candidates = expected.size();
      expected
          .values()
          .removeIf(rows -> adjust.applyAsDouble(Exact.pValue(database, rows)) > ALPHA * ROUNDING);
      significant += expected.size();
      insignificant += candidates - expected.size();

      Correction correction = method.of(database);
      screen.check(new SignificantMiner(new GrowthMiner(), correction), 1 + seed % 3, expected);
      for (List<Integer> rows : expected.values()) {
        int support = (int) Exact.support(database, rows);
        assertThat(adjusted(correction, database, support, rows.size() - support))
            .as(screen.name())
            .isCloseTo(adjust.applyAsDouble(Exact.pValue(database, rows)), withinPercentage(1e-6));
      }
    }
    assertThat(List.of(significant, insignificant)).allMatch(count -> count > 100);
  }

  @ParameterizedTest
  @EnumSource
  void dependsOnNeitherOrderNorThreads(Method method) {
    Random random = new Random(1);
    for (int seed = 0; seed < 20; seed++) {
      Screen screen = Screen.of(seed);
      Correction first = method.of(screen.database());
      Database reordered = screen.reordered(random);
      Correction second = method.of(reordered);
      assertThat(mine(reordered, screen.constraints(), second, 3))
          .isEqualTo(mine(screen.database(), screen.constraints(), first, 1));
      assertThat(second.logThreshold()).isEqualTo(first.logThreshold());
    }
  }

  /** The thresholds on focus and complement pick fragments by their labels, and must not help. */
  @ParameterizedTest
  @EnumSource
  void errsOnShuffledLabelsAtMostAsOftenAsAlphaAllows(Method method) {
    Random random = new Random(2);
    List<Graph> rows = molecules(80, random);
    int trials = 400;
    int errors = 0;
    int uncorrectedErrors = 0;
    for (int trial = 0; trial < trials; trial++) {
      Collections.shuffle(rows, random);
      Database database = new Database(rows, 30);
      Constraints constraints = CLOSED.withSupport(4, 3);
      Correction correction =
          method == Method.TARONE
              ? method.of(database)
              : new WestfallYoung(database, ALPHA, PERMUTATIONS, trial, new Control(1));
      errors += mine(database, constraints, correction, 1).isEmpty() ? 0 : 1;
      uncorrectedErrors += hasLowPValue(database, constraints) ? 1 : 0;
    }
    double allowed = trials * ALPHA;
    assertThat(errors).isBetween(1, (int) (allowed + 2 * Math.sqrt(allowed)));
    assertThat(uncorrectedErrors).isGreaterThan(trials / 4);
  }

  @ParameterizedTest
  @EnumSource
  void findsAPlantedFragment(Method method) {
    Database database = withPlantedFragment();
    assertThat(mine(database, CLOSED, method.of(database), 2)).containsOnlyKeys(Shape.of(PLANTED));
  }

  @Test
  void aStoppedSearchReportsNothing() {
    Database database = withPlantedFragment();
    assertThat(mine(database, CLOSED, Method.TARONE.of(database), 1)).isNotEmpty();
    Miner interrupted =
        (rows, constraints, sink, control) -> {
          new GrowthMiner().mine(rows, constraints, sink, control);
          control.stop(Control.Stop.TIME_LIMIT);
        };
    List<Graph> found = new ArrayList<>();
    new SignificantMiner(interrupted, Method.TARONE.of(database))
        .mine(database, CLOSED, fragment -> found.add(fragment.graph()), new Control(1));
    assertThat(found).isEmpty();
  }

  private static DoubleUnaryOperator tarone(Screen screen) {
    Database database = screen.database();
    List<Double> attainable =
        screen.family().stream()
            .map(
                rows ->
                    Exact.pValue(
                        database, rows.size(), Math.min(rows.size(), database.focusCount())))
            .toList();
    int factor =
        IntStream.iterate(1, k -> k + 1)
            .filter(k -> attainable.stream().filter(p -> p <= ALPHA / k * ROUNDING).count() <= k)
            .findFirst()
            .orElseThrow();
    return p -> p * factor;
  }

  private static DoubleUnaryOperator westfallYoung(Screen screen) {
    Database database = screen.database();
    Shuffles shuffles = new Shuffles(database, PERMUTATIONS, SEED, new Control(1));
    List<List<Integer>> family = screen.family();
    Map<List<Integer>, Double> known = new HashMap<>();
    List<Double> minima = new ArrayList<>();
    for (int i = 0; i < PERMUTATIONS; i++) {
      int permutation = i;
      assertThat(
              IntStream.range(0, database.size())
                  .filter(row -> shuffles.inFocus(permutation, row))
                  .count())
          .isEqualTo(database.focusCount());
      double least = 1;
      for (List<Integer> rows : family) {
        int support = (int) rows.stream().filter(row -> shuffles.inFocus(permutation, row)).count();
        least =
            Math.min(
                least,
                known.computeIfAbsent(
                    List.of(rows.size(), support),
                    unused -> Exact.pValue(database, rows.size(), support)));
      }
      minima.add(least);
    }
    return p -> (1 + minima.stream().filter(least -> least <= p).count()) / (PERMUTATIONS + 1.0);
  }

  /** Returns the significant fragments with their adjusted p-values. */
  private static Map<Shape, Double> mine(
      Database database, Constraints constraints, Correction correction, int threads) {
    Map<Shape, Double> found = new ConcurrentHashMap<>();
    new SignificantMiner(new GrowthMiner(), correction)
        .mine(
            database,
            constraints,
            fragment ->
                found.put(
                    Shape.of(fragment.graph()),
                    adjusted(
                        correction, database, fragment.support(), fragment.complementSupport())),
            new Control(threads));
    return found;
  }

  private static double adjusted(
      Correction correction, Database database, int support, int complementSupport) {
    Fisher fisher = new Fisher(database.focusCount(), database.complementCount());
    return Math.exp(correction.logAdjusted(fisher.logP(support, complementSupport)));
  }

  private static boolean hasLowPValue(Database database, Constraints constraints) {
    List<Double> pValues = new ArrayList<>();
    new TopMiner(new GrowthMiner(), 1)
        .mine(
            database,
            constraints,
            best -> pValues.add(Exact.pValue(database, best.rows().length, best.support())),
            new Control(1));
    return pValues.stream().anyMatch(p -> p <= ALPHA);
  }

  private static Database withPlantedFragment() {
    List<Graph> rows = molecules(80, new Random(3));
    IntStream.concat(IntStream.range(0, 15), IntStream.of(50, 60))
        .forEach(row -> rows.set(row, beside(rows.get(row), PLANTED)));
    return new Database(rows, 30);
  }

  /** Returns random trees of carbon, nitrogen and oxygen. */
  private static List<Graph> molecules(int count, Random random) {
    List<Graph> rows = new ArrayList<>();
    for (int row = 0; row < count; row++) {
      Graph tree = new RandomGraphs(random).connected(8, 0);
      rows.add(tree.relabel(vertex -> Skeletons.parse("CCNO").label(random.nextInt(4)), edge -> 1));
    }
    return rows;
  }

  private static Graph beside(Graph graph, Graph part) {
    Graph.Builder both = graph.toBuilder();
    int offset = graph.vertexCount();
    IntStream.range(0, part.vertexCount()).forEach(vertex -> both.addVertex(part.label(vertex)));
    for (int edge = 0; edge < part.edgeCount(); edge++) {
      both.addEdge(offset + part.source(edge), offset + part.target(edge), part.edgeLabel(edge));
    }
    return both.build();
  }
}

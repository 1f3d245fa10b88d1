package org.fragmine.internal.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Control;
import org.fragmine.internal.search.Database;
import org.fragmine.internal.search.Miner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * What every {@link Miner} must do. A search's test extends this class and names its miner.
 *
 * <p>For a longer run on fresh data, set {@code -Dfragmine.seeds=5000 -Dfragmine.firstSeed=1000}.
 */
public abstract class MinerContract {
  private static final int FIRST_SEED = Integer.getInteger("fragmine.firstSeed", 0);
  private static final int DEFAULT_SEEDS = 60;

  /** The oracle's answers take longer than most searches, so all subclasses share them. */
  private static final Map<String, List<Case>> SOLVED = new ConcurrentHashMap<>();

  /** Returns the miners to test under these constraints; none if they do not apply. */
  protected abstract List<Miner> miners(Constraints constraints);

  /** Returns how many databases to draw from each family. */
  protected int seeds() {
    return DEFAULT_SEEDS;
  }

  @ParameterizedTest
  @EnumSource
  void equalsTheOracleOnRandomData(Family family) {
    int seeds = Integer.getInteger("fragmine.seeds", seeds());
    assertThat(check(cases(family, seeds), 1)).isPositive();
  }

  @Test
  void equalsTheOracleOnCagesAndSymmetricMolecules() {
    assertThat(check(SOLVED.computeIfAbsent("named", key -> Cases.named()).stream(), 1))
        .isPositive();
  }

  @Test
  void threadsChangeNothing() {
    assertThat(check(sample(), 3)).isPositive();
  }

  @Test
  void atomAndRowOrderChangeNothing() {
    Random random = new Random(1);
    assertThat(check(sample().map(task -> shuffle(task, random)), 1)).isPositive();
  }

  @Test
  void aStoppedSearchHasReportedOnlyTrueFragments() {
    for (Case task : sample().toList()) {
      for (Miner miner : miners(task.constraints())) {
        Control control = new Control(1);
        var reported = task.run(miner, control, () -> control.stop(Control.Stop.RESULT_LIMIT));
        assertThat(task.expected().entrySet().containsAll(reported.entrySet()))
            .as(() -> miner + " on " + task)
            .isTrue();
      }
    }
  }

  /** Returns how many runs were checked. */
  private int check(Stream<Case> cases, int threads) {
    int runs = 0;
    for (Case task : (Iterable<Case>) cases::iterator) {
      for (Miner miner : miners(task.constraints())) {
        try {
          task.check(miner, threads);
        } catch (AssertionError wrong) {
          throw new AssertionError(miner + " on " + wrong.getMessage(), wrong);
        } catch (RuntimeException crash) {
          throw new AssertionError(miner + " on " + task, crash);
        }
        runs++;
      }
    }
    return runs;
  }

  private Stream<Case> sample() {
    int seeds = Math.max(2, seeds() / 12);
    return Stream.of(Family.values()).flatMap(family -> cases(family, seeds));
  }

  private static Stream<Case> cases(Family family, int seeds) {
    return LongStream.range(FIRST_SEED, FIRST_SEED + seeds)
        .mapToObj(
            seed ->
                seed < DEFAULT_SEEDS
                    ? SOLVED.computeIfAbsent(family + " " + seed, key -> Cases.random(family, seed))
                    : Cases.random(family, seed))
        .flatMap(List::stream);
  }

  /** Renumbers each row, and reverses the focus and the complement. */
  private static Case shuffle(Case task, Random random) {
    int focus = task.database().focusCount();
    int size = task.database().size();
    List<Graph> rows = new ArrayList<>(task.database().graphs());
    rows.replaceAll(row -> RandomGraphs.shuffle(row, random));
    Collections.reverse(rows.subList(0, focus));
    Collections.reverse(rows.subList(focus, size));
    Map<Shape, List<Integer>> expected = new ConcurrentHashMap<>(task.expected());
    expected.replaceAll(
        (shape, old) ->
            old.stream().map(row -> focus - 1 - row + (row < focus ? 0 : size)).sorted().toList());
    return new Case(
        task.name() + ", shuffled", new Database(rows, focus), task.constraints(), expected);
  }
}

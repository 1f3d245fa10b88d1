package org.fragmine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The statistics columns, and the options that rank, test and pick, through the public API. */
class RankingTest {
  private static final Query ACTIVES = Query.closed().focus("active").rings(3, 8);
  private static final List<String[]> ROWS = rows();
  private static final Molecules SCREEN = molecules(ROWS);

  /** Each scaffold with each group. Nitro compounds and chlorinated thiophenes are active. */
  private static List<String[]> rows() {
    List<String[]> rows = new ArrayList<>();
    for (String scaffold : List.of("c1ccccc1", "c1ccncc1", "c1ccsc1", "C1CCOCC1")) {
      for (String linker : List.of("", "C", "CC", "OC", "C(=O)NC")) {
        for (String group : List.of("[N+](=O)[O-]", "Cl", "F", "C#N", "S")) {
          boolean active = group.contains("+") || (group.equals("Cl") && scaffold.contains("s"));
          rows.add(new String[] {scaffold + linker + group, active ? "active" : "inactive"});
        }
      }
    }
    return rows;
  }

  private static Molecules molecules(List<String[]> rows) {
    Molecules.Builder builder = Molecules.builder();
    rows.forEach(row -> builder.add(row[0], row[0], row[1]));
    return builder.build();
  }

  private static double number(Fragment fragment, String column) {
    return ((Number) fragment.value(column)).doubleValue();
  }

  private static List<String> texts(Query query) {
    return Fragmine.mine(SCREEN, query).stream().map(Fragment::smarts).toList();
  }

  @Test
  void theColumnsAreThoseOfTheTwoByTwoTable() {
    Fragment chloro = Fragmine.mine(SCREEN, ACTIVES.core("Cl").minAtoms(1).maxAtoms(1)).get(0);
    assertThat(List.of(chloro.support(), chloro.complementSupport())).containsExactly(5, 15);
    assertThat(number(chloro, "precision")).isEqualTo(0.25);
    assertThat(number(chloro, "enrichment")).isEqualTo(1);
    assertThat(number(chloro, "odds_ratio")).isEqualTo(1);
    assertThat(number(chloro, "p_value")).isCloseTo(0.6024755744, withinPercentage(1e-6));
  }

  @Test
  void aPValueBelowTheSmallestDoubleKeepsItsDigits(@TempDir Path folder) throws IOException {
    Molecules.Builder builder = Molecules.builder();
    IntStream.range(0, 1000).forEach(i -> builder.add("a", "CN", "1").add("b", "CO", "0"));
    FragmentTable table = Fragmine.mine(builder.build(), Query.closed().focus("1"));
    assertThat(table.get(0).value("p_value")).isInstanceOf(BigDecimal.class);
    table.write(folder.resolve("table.csv"));
    // One over 2000 choose 1000.
    assertThat(Files.readString(folder.resolve("table.csv"))).contains(",4.88245e-601");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 30, 31, 32, 10_000})
  void theTopAreTheHeadOfTheWholeTableSortedByPValue(int count) {
    List<String> expected =
        Fragmine.mine(SCREEN, ACTIVES.minSupport(Threshold.count(1))).stream()
            .sorted(Comparator.comparingDouble(fragment -> number(fragment, "p_value")))
            .limit(count)
            .map(Fragment::smarts)
            .toList();
    assertThat(texts(ACTIVES.top(count))).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 60, 61})
  void withoutClassesTheTopAreTheHeadOfTheWholeTable(int count) {
    Molecules.Builder builder = Molecules.builder();
    ROWS.forEach(row -> builder.add(row[0], row[0]));
    Query query = Query.all().rings(3, 8);
    assertThat(Fragmine.mine(builder.build(), query.top(count)).stream().map(Fragment::smarts))
        .containsExactlyElementsOf(
            Fragmine.mine(builder.build(), query.minSupport(Threshold.count(1))).stream()
                .limit(count)
                .map(Fragment::smarts)
                .toList());
  }

  @Test
  void aGivenMinimumSupportHoldsForTheTop() {
    assertThat(Fragmine.mine(SCREEN, ACTIVES.top(1000).minSupport(Threshold.count(6))))
        .isNotEmpty()
        .allMatch(fragment -> fragment.support() >= 6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tarone", "westfall-young"})
  void significanceFindsTheNitroGroupInAnyRowOrder(String method) {
    Query query = ACTIVES.significance(method);
    FragmentTable table = Fragmine.mine(SCREEN, query.threads(1));
    assertThat(table.get(0).support()).isEqualTo(20);
    assertThat(table.get(0).smarts()).isEqualTo("O=!@N-!@O");
    assertThat(table)
        .allSatisfy(
            fragment ->
                assertThat(number(fragment, "p_adjusted"))
                    .isBetween(number(fragment, "p_value"), 0.05));

    List<String[]> shuffled = new ArrayList<>(ROWS);
    Collections.shuffle(shuffled, new Random(1));
    assertThat(
            Fragmine.mine(molecules(shuffled), query.threads(3)).stream()
                .map(RankingTest::withAdjusted))
        .containsExactlyElementsOf(table.stream().map(RankingTest::withAdjusted).toList());
    assertThat(texts(query.top(2))).isEqualTo(texts(query).subList(0, 2));
  }

  private static String withAdjusted(Fragment fragment) {
    return fragment + " " + fragment.value("p_adjusted");
  }

  @Test
  void aCoverReportsWhatItsMembersAddUpTo() {
    FragmentTable list =
        Fragmine.mine(SCREEN, ACTIVES.minSupport(Threshold.count(1)).cover(4, 0.9).withMembers());
    assertThat(list.size()).isEqualTo(4);
    assertThat(list.get(0).value("newly_covered")).isEqualTo(20);
    Set<Integer> covered = new HashSet<>();
    for (Fragment fragment : list) {
      IntStream.of(fragment.memberIndices()).forEach(covered::add);
      double actives = covered.stream().filter(row -> ROWS.get(row)[1].equals("active")).count();
      assertThat(number(fragment, "cumulative_recall")).isEqualTo(actives / 25);
      assertThat(number(fragment, "cumulative_precision")).isEqualTo(actives / covered.size());
    }
  }

  @Test
  void aCoverPicksFromWhatTheOtherOptionsLeave() {
    Query significant = ACTIVES.significance("tarone");
    assertThat(texts(significant.cover(10, 0.2))).isNotEmpty().isSubsetOf(texts(significant));
    assertThat(texts(ACTIVES.top(3).cover(10, 0.2))).isNotEmpty().isSubsetOf(texts(ACTIVES.top(3)));
    assertThat(significant.cover(10, 0.2).columns().stream().map(Column::name))
        .containsSequence(
            "p_value", "p_adjusted", "newly_covered", "cumulative_recall", "cumulative_precision");
  }

  @Test
  void anEmptyResultSaysWhatToChange() {
    Query strict = ACTIVES.significance("tarone").with("alpha", "1e-40");
    assertThat(Fragmine.mine(SCREEN, strict).warnings())
        .singleElement()
        .asString()
        .contains("No fragment is significant");
    assertThat(Fragmine.mine(SCREEN, ACTIVES.core("Cl").cover(5, 1)).warnings())
        .singleElement()
        .asString()
        .contains("--min-precision", "--min-support");
  }

  @ParameterizedTest
  @CsvSource({
    "significance=tarone, needs classes",
    "top=5 report=maximal, --report closed",
    "alpha=0.01, without --significance",
    "min-precision=0.9, without --cover",
    "focus=1 significance=tarone permutations=50, without --significance westfall-young",
    "focus=1 significance=westfall-young permutations=18, at least 19",
    "focus=1 significance=tarone alpha=5, between 0 and 1",
    "top=0, --top"
  })
  void optionsThatDoNotAgreeAreRefused(String options, String message) {
    assertThatThrownBy(
            () -> {
              Query query = Query.closed();
              for (String option : options.split(" ")) {
                query = query.with(option.split("=")[0], option.split("=")[1]);
              }
              query.validate();
            })
        .isInstanceOf(FragmineException.class)
        .hasMessageContaining(message);
  }
}

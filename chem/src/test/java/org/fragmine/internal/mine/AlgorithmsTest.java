package org.fragmine.internal.mine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fragmine.FragmentTable;
import org.fragmine.Fragmine;
import org.fragmine.FragmineException;
import org.fragmine.Molecules;
import org.fragmine.Query;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AlgorithmsTest {
  private static final Path DRUGS =
      Path.of(System.getProperty("fragmine.root"), "examples", "drugs.smi");
  private static final Path STEROIDS =
      Path.of(System.getProperty("fragmine.shared"), "data", "steroids.smi");

  private static Query query(String options) {
    Query query = Query.closed();
    for (String option : options.split(" ", -1)) {
      String[] parts = option.split("=", 2);
      query = query.with(parts[0], parts[1]);
    }
    return query;
  }

  private static FragmentTable mine(Path input, String options) {
    return Fragmine.mine(Molecules.read(input), query(options));
  }

  private static List<String> rows(FragmentTable table) {
    List<String> rows = new ArrayList<>();
    table.forEach(fragment -> rows.add(fragment.smarts() + " " + fragment.support()));
    return rows;
  }

  @ParameterizedTest
  @CsvSource({
    "rings=3-8,                   algorithm=moss,                  pruned_by_perfect_extension",
    "min-support=25% report=all,  algorithm=gspan,                 pruned_by_canonical_form",
    "min-support=25% max-atoms=6, duplicates=repository,           pruned_by_repository",
    "min-support=25%,             sibling-pruning=on,              pruned_by_equivalent_sibling",
    "rings=3-8 report=maximal,    perfect-extensions=partial,      pruned_by_perfect_extension",
    "rings=3-8,                   ring-strategy=filter,            pruned_by_unclosable_ring",
    "rings=3-8 core=N,            ring-strategy=merge,             pruned_by_ring_merging",
    "rings=3-8 ring-atoms=any,    ring-strategy=reorder,           pruned_by_canonical_form",
    "rings=3-8,                   ring-strategy=repository,        pruned_by_repository"
  })
  void aMethodChangesTheCountersAndNotTheRows(String task, String method, String counter) {
    FragmentTable table = mine(DRUGS, task + " " + method);
    assertThat(rows(table)).isNotEmpty().isEqualTo(rows(mine(DRUGS, task)));
    assertThat(table.counters().get(counter)).isPositive();
  }

  @ParameterizedTest
  @CsvSource({
    "perfect-extensions=full report=all,                     skips those that are not closed",
    "perfect-extensions=partial max-bonds=9,                 one at the limit",
    "rings=5-6 ring-strategy=reorder duplicates=repository,  several code words",
    "rings=5-6 ring-strategy=repository duplicates=canonical, whole rings",
    "ring-strategy=merge,                                    Add --rings",
    "algorithm=fsg sibling-pruning=off,                      not of fsg"
  })
  void aCombinationThatCannotWorkIsRefusedWithTheReason(String options, String reason) {
    assertThatThrownBy(query(options)::validate)
        .isInstanceOf(FragmineException.class)
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @ValueSource(strings = {"filter", "merge", "reorder", "repository"})
  void theSteroidsHaveFourteenClosedRingFragments(String strategy) {
    assumeTrue(Files.exists(STEROIDS));
    String task = "atoms=element aromaticity=as-written min-support=6 rings=5-6";
    assertThat(rows(mine(STEROIDS, task + " ring-strategy=" + strategy)))
        .hasSize(14)
        .isEqualTo(rows(mine(STEROIDS, task)));
  }
}

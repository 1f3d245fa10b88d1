package org.fragmine.internal.border;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.fragmine.internal.oracle.Case;
import org.fragmine.internal.oracle.Cases;
import org.fragmine.internal.oracle.Family;
import org.fragmine.internal.oracle.Shape;
import org.fragmine.internal.oracle.Skeletons;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Control;
import org.fragmine.internal.search.Counters;
import org.fragmine.internal.search.Database;
import org.fragmine.internal.search.ReportKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BorderSearchTest {
  private static final int SEEDS = Integer.getInteger("fragmine.seeds", 25);
  private static final int FIRST_SEED = Integer.getInteger("fragmine.firstSeed", 0);

  @ParameterizedTest
  @EnumSource
  void equalsTheOracleUnderRandomPartitions(Family family) {
    for (int seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
      Random random = new Random(seed);
      Cases.random(family, seed).forEach(task -> check(task, random));
    }
  }

  @Test
  void equalsTheOracleOnCagesAndSymmetricMolecules() {
    Random random = new Random(1);
    Cases.named().forEach(task -> check(task, random));
  }

  @Test
  void findsAFragmentThatIsClosedInNoPart() {
    List<Database> parts = List.of(copies("CCO", 2), copies("CCN", 2));
    Map<Shape, List<Integer>> found =
        mine(parts, copies("CCO", 2), Constraints.of(ReportKind.CLOSED, 2), new Control(1));
    assertThat(found).hasSize(3).containsEntry(Shape.of(Skeletons.parse("CC")), List.of(4, 0));
  }

  @Test
  void aSeriesInOnePartAddsNoCandidates() {
    Database series = copies("C1CCC2C(C1)CCC1C2CCC2C(N)CCC12", 10);
    Control control = new Control(1);
    mine(
        List.of(series, copies("OCO", 90)),
        copies("OCO", 9),
        Constraints.of(ReportKind.ALL, 20),
        control);
    // The empty fragment, C, O, CO and OCO.
    assertThat(control.counters().get(Counters.FRAGMENTS)).isEqualTo(5);
    assertThat(control.counters().get(BorderSearch.PASSES)).isOne();
  }

  @Test
  void aSharedScaffoldIsNotTakenApart() {
    // It has more subgraphs than any memory holds.
    String scaffold = "NC(CO)C(O)NC(CS)C(O)NC(CF)C(O)NC(CCN)C(O)NC(CCO)C(O)NC(CCS)C(O)NC(CCF)C(O)O";
    Control control = new Control(1);
    Map<Shape, List<Integer>> found =
        mine(
            List.of(copies(scaffold, 1), copies(scaffold, 1)),
            Database.of(List.of()),
            Constraints.of(ReportKind.CLOSED, 2),
            control);
    assertThat(found).hasSize(1);
    assertThat(control.counters().get(Counters.FRAGMENTS)).isLessThan(20_000);
  }

  private static void check(Case task, Random random) {
    Database rows = task.database();
    Map<Shape, List<Integer>> expected = new HashMap<>();
    task.expected()
        .forEach(
            (shape, members) -> {
              int focus = (int) members.stream().filter(rows::inFocus).count();
              expected.put(shape, List.of(focus, members.size() - focus));
            });
    Database sample = deal(rows, 1 + random.nextInt(2), random).get(0);
    List<Database> parts = deal(rows, 1 + random.nextInt(5), random);
    assertThat(mine(parts, sample, task.constraints(), new Control(1)))
        .as(task::toString)
        .isEqualTo(expected);
  }

  /** Early parts get more rows than late ones, which are often empty. */
  private static List<Database> deal(Database rows, int count, Random random) {
    int[] partOf = new int[rows.size()];
    Arrays.setAll(partOf, row -> random.nextInt(1 + random.nextInt(count)));
    List<Database> parts = new ArrayList<>();
    for (int part = 0; part < count; part++) {
      int own = part;
      List<Integer> dealt =
          IntStream.range(0, rows.size()).filter(row -> partOf[row] == own).boxed().toList();
      int focus = (int) dealt.stream().filter(rows::inFocus).count();
      parts.add(new Database(dealt.stream().map(rows::graph).toList(), focus));
    }
    return parts;
  }

  private static Database copies(String skeleton, int count) {
    return Database.of(Collections.nCopies(count, Skeletons.parse(skeleton)));
  }

  /** Returns each fragment with its focus and complement support. */
  private static Map<Shape, List<Integer>> mine(
      List<Database> parts, Database sample, Constraints constraints, Control control) {
    Map<Shape, List<Integer>> found = new HashMap<>();
    new BorderSearch(new LocalParts(parts, constraints.rings(), control), constraints, control)
        .mine(
            sample,
            parts.stream().mapToInt(Database::focusCount).sum(),
            fragment -> {
              List<Integer> supports = List.of(fragment.support(), fragment.complementSupport());
              assertThat(found.put(Shape.of(fragment.graph()), supports)).isNull();
            });
    assertThat(control.stopped()).isFalse();
    return found;
  }
}

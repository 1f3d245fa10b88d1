package org.fragmine.internal.levelwise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.fragmine.internal.oracle.Case;
import org.fragmine.internal.oracle.Cases;
import org.fragmine.internal.oracle.Family;
import org.fragmine.internal.oracle.Shape;
import org.fragmine.internal.oracle.Skeletons;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Control;
import org.fragmine.internal.search.Database;
import org.fragmine.internal.search.ReportKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AgmMinerTest {
  private static final int SEEDS = Integer.getInteger("fragmine.seeds", 16);

  @ParameterizedTest
  @EnumSource
  void equalsTheInducedOracleOnRandomData(Family family) {
    for (int seed = 0; seed < SEEDS; seed++) {
      for (Case task : induced(Cases.random(family, seed))) {
        task.check(new AgmMiner(), seed % 8 == 0 ? 3 : 1);
      }
    }
  }

  @Test
  void equalsTheInducedOracleOnCagesAndSymmetricMolecules() {
    induced(Cases.named()).forEach(task -> task.check(new AgmMiner(), 1));
  }

  @Test
  void cyclopropaneLacksThePathOfPropane() {
    Database database = Database.of(Skeletons.parseAll("CCC C1CC1"));
    Case task = new Case("", database, Constraints.of(ReportKind.ALL, 1), Map.of());

    assertThat(task.run(new AgmMiner(), new Control(1), () -> {}))
        .isEqualTo(
            Map.of(
                shape("CC"), List.of(0, 1), shape("CCC"), List.of(0), shape("C1CC1"), List.of(1)));
  }

  @Test
  void aStoppedSearchHasReportedOnlyTrueFragments() {
    for (int seed = 0; seed < 6; seed++) {
      for (Case task : induced(Cases.random(Family.RING_SYSTEMS, seed))) {
        Control control = new Control(1);
        var reported =
            task.run(new AgmMiner(), control, () -> control.stop(Control.Stop.CANCELLED));
        assertThat(reported).hasSize(Math.min(1, task.expected().size()));
        assertThat(task.expected()).containsAllEntriesOf(reported);
      }
    }
  }

  private static Shape shape(String smiles) {
    return Shape.of(Skeletons.parse(smiles));
  }

  /** Returns the same tasks with the answers for induced fragments. */
  private static List<Case> induced(List<Case> tasks) {
    Map<Database, InducedOracle> oracles = new IdentityHashMap<>();
    return tasks.stream()
        .map(
            task -> {
              InducedOracle oracle = oracles.computeIfAbsent(task.database(), InducedOracle::new);
              return new Case(
                  task.name(),
                  task.database(),
                  task.constraints(),
                  oracle.mine(task.constraints()));
            })
        .toList();
  }
}

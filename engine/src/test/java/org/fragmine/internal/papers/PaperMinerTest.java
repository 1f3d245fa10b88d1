package org.fragmine.internal.papers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.fragmine.internal.code.CanonicalForm;
import org.fragmine.internal.growth.GrowthMiner;
import org.fragmine.internal.levelwise.FsgMiner;
import org.fragmine.internal.oracle.Case;
import org.fragmine.internal.oracle.Cases;
import org.fragmine.internal.oracle.Family;
import org.fragmine.internal.oracle.MinerContract;
import org.fragmine.internal.papers.Variant.Duplicates;
import org.fragmine.internal.papers.Variant.PerfectPruning;
import org.fragmine.internal.papers.Variant.RingStrategy;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Miner;
import org.junit.jupiter.api.Test;

/**
 * Holds every valid combination of algorithm, duplicate handling, pruning, report kind and ring
 * strategy to the oracle. All of them meet a few databases; each of the contract's many cases meets
 * a seeded sample that has every ring strategy. A run with {@code -Dfragmine.seeds} skips none.
 */
class PaperMinerTest extends MinerContract {
  private static final boolean EXHAUSTIVE = Integer.getInteger("fragmine.seeds") != null;

  private final Random random = new Random(1);

  @Override
  protected List<Miner> miners(Constraints constraints) {
    List<Miner> miners = new ArrayList<>();
    for (RingStrategy strategy : strategies(constraints)) {
      List<Miner> all = combinations(strategy, constraints);
      miners.addAll(EXHAUSTIVE ? all : List.of(all.get(random.nextInt(all.size()))));
    }
    return miners;
  }

  @Test
  void everyValidCombinationEqualsTheOracle() {
    Set<String> tested = new HashSet<>();
    for (Family family : List.of(Family.MUTANTS, Family.RING_SYSTEMS)) {
      for (int seed = 0; seed < 5; seed++) {
        for (Case task : Cases.random(family, seed)) {
          Constraints constraints = task.constraints();
          List<Miner> miners = new ArrayList<>(List.of(new GrowthMiner(), new FsgMiner()));
          strategies(constraints).forEach(each -> miners.addAll(combinations(each, constraints)));
          for (Miner miner : miners) {
            task.check(miner, 1);
            if (miner instanceof PaperMiner && !task.expected().isEmpty()) {
              tested.add(miner + " " + constraints.report() + " " + (constraints.rings() != null));
            }
          }
        }
      }
    }
    int formsAndSiblingRules = 2 * 2;
    int reportsWithTheirPerfectRules = 1 + 3 + 3;
    int strategiesWithTheirDuplicateRules = 2 + (2 + 2 + 1 + 1);
    assertThat(tested)
        .hasSize(
            formsAndSiblingRules
                * reportsWithTheirPerfectRules
                * strategiesWithTheirDuplicateRules);
  }

  private static List<RingStrategy> strategies(Constraints constraints) {
    return constraints.rings() == null
        ? List.of(RingStrategy.FILTER)
        : List.of(RingStrategy.values());
  }

  private static List<Miner> combinations(RingStrategy strategy, Constraints constraints) {
    List<Variant> variants = new ArrayList<>();
    for (Duplicates duplicates : Duplicates.values()) {
      for (PerfectPruning perfect : PerfectPruning.values()) {
        variants.add(new Variant(duplicates, false, perfect, strategy));
        variants.add(new Variant(duplicates, true, perfect, strategy));
      }
    }
    variants.removeIf(variant -> variant.conflict(constraints).isPresent());
    List<Miner> miners = new ArrayList<>();
    for (Variant variant : variants) {
      miners.add(new PaperMiner(CanonicalForm.BREADTH_FIRST, variant));
      miners.add(new PaperMiner(CanonicalForm.DEPTH_FIRST, variant));
    }
    return miners;
  }
}

package org.fragmine.internal.levelwise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fragmine.internal.oracle.MinerContract;
import org.fragmine.internal.oracle.Skeletons;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Control;
import org.fragmine.internal.search.Counters;
import org.fragmine.internal.search.Database;
import org.fragmine.internal.search.Miner;
import org.fragmine.internal.search.ReportKind;
import org.junit.jupiter.api.Test;

class FsgMinerTest extends MinerContract {
  @Override
  protected List<Miner> miners(Constraints constraints) {
    return List.of(new FsgMiner());
  }

  @Override
  protected int seeds() {
    return 16;
  }

  @Test
  void downwardClosureSparesTheCountOfACandidate() {
    // N-C-O and N-C-S join into C(N)(O)S, whose subfragment O-C-S occurs nowhere.
    Database database = Database.of(Skeletons.parseAll("NCO.NCS NCO.NCS"));
    Control control = new Control(1);
    new FsgMiner().mine(database, Constraints.of(ReportKind.ALL, 2), found -> {}, control);

    Counters counters = control.counters();
    assertThat(counters.get(Counters.NODES)).as("4 atoms, 3 bonds, 2 paths").isEqualTo(9);
    assertThat(counters.get(Counters.FRAGMENTS) - counters.get(Counters.PRUNED_SUPPORT))
        .isEqualTo(2);
    assertThat(counters.get(Apriori.PRUNED_CLOSURE)).isPositive();
  }
}

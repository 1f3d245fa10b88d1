package org.fragmine.internal.growth;

import java.util.List;
import org.fragmine.internal.oracle.MinerContract;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Miner;

class GrowthMinerTest extends MinerContract {
  @Override
  protected List<Miner> miners(Constraints constraints) {
    return List.of(new GrowthMiner(), new GrowthMiner(false));
  }
}

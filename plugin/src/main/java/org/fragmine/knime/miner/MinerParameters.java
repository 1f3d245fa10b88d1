package org.fragmine.knime.miner;

import java.util.Optional;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;

/** The settings of the Fragment Miner. */
@LoadDefaultsForAbsentFields
class MinerParameters extends MiningParameters {
  FragmentParameters fragments = new FragmentParameters();
  SizeParameters size = new SizeParameters();
  ClassParameters classes = new ClassParameters();
  RankingParameters ranking = new RankingParameters();
  AlgorithmParameters algorithm = new AlgorithmParameters();

  @Override
  void addTo(OptionValues values) {
    fragments.addTo(values);
    size.addTo(values);
    classes.addTo(values);
    ranking.addTo(values, classes.enabled);
    algorithm.addTo(values);
  }

  @Override
  Optional<String> classColumn() {
    return classes.column();
  }
}

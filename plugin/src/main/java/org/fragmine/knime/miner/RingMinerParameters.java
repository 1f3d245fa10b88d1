package org.fragmine.knime.miner;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.Label;

/** The settings of the Ring-Aware Fragment Miner. */
@LoadDefaultsForAbsentFields
final class RingMinerParameters extends MinerParameters {
  enum Strategy {
    @Label(value = "Automatic", description = "The fastest.")
    AUTO,
    @Label(value = "Filter", description = "Edge by edge, discarding open rings.")
    FILTER,
    @Label(value = "Merge", description = "Edge by edge, with merged ring extensions.")
    MERGE,
    @Label(value = "Reorder", description = "Whole rings, under canonical form pruning.")
    REORDER,
    @Label(value = "Repository", description = "Whole rings, with duplicates removed by lookup.")
    REPOSITORY
  }

  RingParameters rings = new RingParameters();

  @Widget(title = "Ring strategy", description = "How rings are grown. All give the same rows.")
  @Layout(Sections.Algorithm.class)
  Strategy ringStrategy = Strategy.AUTO;

  @Override
  void addTo(OptionValues values) {
    super.addTo(values);
    rings.addTo(values);
    values.choice("ring-strategy", ringStrategy);
  }
}

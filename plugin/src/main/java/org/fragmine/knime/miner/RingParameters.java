package org.fragmine.knime.miner;

import org.fragmine.FragmineException;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** Ring mode. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Rings.class)
final class RingParameters implements NodeParameters {
  enum Wildcard {
    @Label(value = "Same", description = "They match as they do outside rings.")
    SAME,
    @Label(value = "Any", description = "They are all equal.")
    ANY
  }

  @Widget(
      title = "Ring sizes",
      description =
          """
          Rings of these sizes are in a fragment whole or not at all, and their bonds never match \
          chain bonds. Rings of other sizes are treated as chains.""")
  String sizes = "3-8";

  @Widget(title = "Ring atoms", description = "How atoms in rings match.")
  @ValueSwitchWidget
  Wildcard atoms = Wildcard.SAME;

  @Widget(title = "Ring bonds", description = "How bonds in rings match.")
  @ValueSwitchWidget
  Wildcard bonds = Wildcard.SAME;

  void addTo(OptionValues values) {
    if (sizes == null || sizes.isBlank()) {
      throw new FragmineException("--rings: give a range, such as 3-8.");
    }
    values.text("rings", sizes).choice("ring-atoms", atoms).choice("ring-bonds", bonds);
  }
}

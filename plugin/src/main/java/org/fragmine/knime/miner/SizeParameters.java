package org.fragmine.knime.miner;

import java.util.Optional;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;

/** How large a fragment may be. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Fragments.class)
final class SizeParameters implements NodeParameters {
  @Widget(title = "Minimum atoms", description = "The fewest heavy atoms of a fragment.")
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  int minAtoms = 2;

  @Widget(title = "Maximum atoms", description = "The most heavy atoms of a fragment.")
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  @OptionalWidget(defaultProvider = Twenty.class)
  Optional<Integer> maxAtoms = Optional.empty();

  @Widget(title = "Maximum bonds", description = "The most bonds of a fragment.", advanced = true)
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  @OptionalWidget(defaultProvider = Twenty.class)
  Optional<Integer> maxBonds = Optional.empty();

  void addTo(OptionValues values) {
    values
        .number("min-atoms", minAtoms)
        .number("max-atoms", maxAtoms)
        .number("max-bonds", maxBonds);
  }
}

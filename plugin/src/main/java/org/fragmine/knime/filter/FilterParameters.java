package org.fragmine.knime.filter;

import org.fragmine.FilterResult;
import org.fragmine.Fragments;
import org.fragmine.Fragmine;
import org.fragmine.knime.table.FragmentColumnParameters;
import org.fragmine.knime.table.PlainColumns;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** The settings of the Closed Fragment Filter. Workflows store these names: never rename one. */
@LoadDefaultsForAbsentFields
final class FilterParameters implements NodeParameters {
  enum Report {
    @Label(
        value = "Closed",
        description = "Keeps a row unless a larger fragment with equal supports contains it.")
    CLOSED,
    @Label(value = "Maximal", description = "Keeps a row unless any larger fragment contains it.")
    MAXIMAL
  }

  FragmentColumnParameters fragments = new FragmentColumnParameters();

  @Widget(title = "Report", description = "Which rows go to the first output.")
  @ValueSwitchWidget
  @ValueReference(Closed.class)
  Report report = Report.CLOSED;

  @Widget(
      title = "Support columns",
      description =
          """
          The columns that must be equal for one fragment to absorb another. With none chosen, \
          the node takes those that are named like a support, such as <i>support</i> and \
          <i>complement_support</i>.""")
  @ChoicesProvider(PlainColumns.class)
  @Effect(predicate = Closed.class, type = EffectType.SHOW)
  String[] supportColumns = {};

  static final class Closed implements ParameterReference<Report>, EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer initializer) {
      return initializer.getEnum(Closed.class).isOneOf(Report.CLOSED);
    }
  }

  FilterResult filter(Fragments table) {
    return report == Report.CLOSED
        ? Fragmine.filterClosed(table.supportColumns(supportColumns))
        : Fragmine.filterMaximal(table);
  }
}

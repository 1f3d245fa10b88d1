package org.fragmine.knime.miner;

import java.util.List;
import org.fragmine.Column;
import org.fragmine.FragmentTable;
import org.fragmine.Fragmine;
import org.fragmine.Molecules;
import org.fragmine.Monitor;
import org.fragmine.internal.mine.Bridge;
import org.fragmine.internal.mine.Compression;
import org.fragmine.knime.table.Failures;
import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The settings of the Representative Fragments node. */
@LoadDefaultsForAbsentFields
final class RepresentativesParameters extends MiningParameters {
  @Widget(
      title = "Results per round",
      description = "How many of the best fragments each round reports.")
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  @Layout(Sections.Fragments.class)
  int results = 3;

  @Widget(
      title = "Rounds",
      description =
          """
          After each round the best fragment's instances are taken out, and the search runs again \
          on what is left. Several rounds of one result give fragments that differ most.""")
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  @Layout(Sections.Fragments.class)
  int rounds = 1;

  @Widget(
      title = "Beam width",
      description =
          "How many fragments of each size are grown on. Wider is slower, and misses less.")
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  @Layout(Sections.Fragments.class)
  int beamWidth = 4;

  @Widget(
      title = "Minimum support",
      description = "The fewest molecules with an instance of a fragment: a count or a share.",
      advanced = true)
  @TextInputWidget(placeholder = "no limit")
  @Layout(Sections.Fragments.class)
  String minSupport = "";

  SizeParameters size = new SizeParameters();

  @Widget(title = "Keep rings whole", description = "Mines as the Ring-Aware Fragment Miner does.")
  @Layout(Sections.Rings.class)
  @ValueReference(RingMode.class)
  boolean ringMode = true;

  @Effect(predicate = RingMode.class, type = EffectType.SHOW)
  RingParameters rings = new RingParameters();

  static final class RingMode implements ParameterReference<Boolean>, EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer initializer) {
      return initializer.getBoolean(RingMode.class).isTrue();
    }
  }

  @Override
  void addTo(OptionValues values) {
    values
        .number("results", results)
        .number("rounds", rounds)
        .number("beam-width", beamWidth)
        .text("min-support", minSupport);
    size.addTo(values);
    if (ringMode) {
      rings.addTo(values);
    }
  }

  @Override
  List<Column> columns() {
    return Compression.plan(Bridge.get().settings(query())).columns();
  }

  @Override
  FragmentTable mine(Molecules molecules, Monitor monitor) {
    return Fragmine.compress(molecules, query(), monitor);
  }

  @Override
  public void validate() throws InvalidSettingsException {
    Failures.checkSettings(this::columns);
  }
}

package org.fragmine.knime.miner;

import java.util.Optional;
import org.fragmine.FragmineException;
import org.fragmine.knime.table.PlainColumns;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The molecules of interest, and how rare a fragment must be in the others. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Classes.class)
final class ClassParameters implements NodeParameters {
  @Widget(
      title = "Compare classes",
      description =
          """
          Looks for the fragments that some molecules (the focus) have and the others (the \
          complement) lack. The fragment table gains the complement's support and statistics.""")
  @ValueReference(Enabled.class)
  boolean enabled = false;

  @Widget(
      title = "Class column",
      description = "A string or number column. Rows with a missing value are rejected.")
  @ChoicesProvider(PlainColumns.class)
  @Effect(predicate = Enabled.class, type = EffectType.SHOW)
  String classColumn = "";

  @Widget(
      title = "Focus",
      description =
          """
          The class values of the molecules of interest: one (<tt>active</tt>), several \
          (<tt>CA,CM</tt>) or a comparison (<tt>&gt;=6.5</tt>).""")
  @TextInputWidget(placeholder = "active, or >=6.5")
  @Effect(predicate = Enabled.class, type = EffectType.SHOW)
  String focus = "";

  @Widget(
      title = "Maximum complement support",
      description =
          "The most molecules outside the focus that may contain a fragment: a count or a share.")
  @TextInputWidget(placeholder = "no limit")
  @Effect(predicate = Enabled.class, type = EffectType.SHOW)
  String maxComplementSupport = "";

  static final class Enabled implements ParameterReference<Boolean>, EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer initializer) {
      return initializer.getBoolean(Enabled.class).isTrue();
    }
  }

  Optional<String> column() {
    return enabled ? Optional.of(classColumn) : Optional.empty();
  }

  void addTo(OptionValues values) {
    if (!enabled) {
      return;
    }
    if (classColumn == null || classColumn.isEmpty() || focus == null || focus.isBlank()) {
      throw new FragmineException("To compare classes, set --class-column and --focus.");
    }
    values.text("focus", focus).text("max-complement-support", maxComplementSupport);
  }
}

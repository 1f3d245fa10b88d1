package org.fragmine.knime.miner;

import java.util.Optional;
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
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;

/** From many fragments to the few that matter. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Ranking.class)
final class RankingParameters implements NodeParameters {
  enum Significance {
    @Label(value = "Off", description = "Fragments are not tested.")
    OFF,
    @Label(value = "Tarone", description = "Bonferroni over the fragments that can be significant.")
    TARONE,
    @Label(value = "Westfall-Young", description = "Permutes the classes. Slower; finds more.")
    WESTFALL_YOUNG
  }

  @Widget(
      title = "Best fragments",
      description =
          """
          Gives this many closed fragments: those of highest support or, with classes, of lowest \
          p-value. No minimum support is needed.""")
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  @OptionalWidget(defaultProvider = Twenty.class)
  Optional<Integer> top = Optional.empty();

  @Widget(
      title = "Significance",
      description =
          """
          Keeps the fragments that are significantly enriched in the focus, with the family-wise \
          error controlled over all fragments searched. Molecules of one analogue series are not \
          independent samples, so p-values from such data are too small.""")
  @ValueSwitchWidget
  @ValueReference(Tested.class)
  @Effect(predicate = ClassParameters.Enabled.class, type = EffectType.SHOW)
  Significance significance = Significance.OFF;

  @Widget(title = "Alpha", description = "The accepted chance of reporting any false fragment.")
  @Effect(predicate = Tested.class, type = EffectType.SHOW)
  double alpha = 0.05;

  @Widget(title = "Permutations", description = "How often the classes are shuffled.")
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  @Effect(predicate = Permuted.class, type = EffectType.SHOW)
  int permutations = 1000;

  @Widget(title = "Random seed", description = "The same seed gives the same result.")
  @Effect(predicate = Permuted.class, type = EffectType.SHOW)
  int randomSeed = 1;

  @Widget(
      title = "Short list size",
      description =
          """
          Picks a short list of up to this many fragments, each for the focus molecules that it \
          newly covers, and adds the cumulative recall and precision.""")
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  @OptionalWidget(defaultProvider = Twenty.class)
  Optional<Integer> cover = Optional.empty();

  @Widget(
      title = "Minimum precision",
      description =
          """
          For the short list: the least share of focus molecules among those that a fragment \
          newly covers.""")
  @Effect(predicate = ClassParameters.Enabled.class, type = EffectType.SHOW)
  double minPrecision = 0.5;

  static final class Tested implements ParameterReference<Significance>, EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer initializer) {
      return initializer
          .getEnum(Tested.class)
          .isOneOf(Significance.TARONE, Significance.WESTFALL_YOUNG)
          .and(new ClassParameters.Enabled().init(initializer));
    }
  }

  static final class Permuted implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer initializer) {
      return initializer
          .getEnum(Tested.class)
          .isOneOf(Significance.WESTFALL_YOUNG)
          .and(new ClassParameters.Enabled().init(initializer));
    }
  }

  /** What the dialog hides stays out of the query. */
  void addTo(OptionValues values, boolean classes) {
    values.number("top", top).number("cover", cover);
    if (classes && cover.isPresent()) {
      values.number("min-precision", minPrecision);
    }
    if (classes && significance != Significance.OFF) {
      values.choice("significance", significance).number("alpha", alpha);
      if (significance == Significance.WESTFALL_YOUNG) {
        values.number("permutations", permutations).number("random-seed", randomSeed);
      }
    }
  }
}

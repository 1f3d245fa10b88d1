package org.fragmine.knime.miner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fragmine.FragmineException;
import org.fragmine.internal.mine.Bridge;
import org.fragmine.internal.option.Option;
import org.fragmine.internal.option.Options;
import org.fragmine.internal.option.Settings;
import org.junit.jupiter.api.Test;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;

/** From a dialog to a query. No KNIME code runs here; the testflows do that. */
class MiningParametersTest {
  @Test
  void anUntouchedDialogHasTheDefaultsOfTheCommandLine() {
    assertThat(changed(new MinerParameters())).isEmpty();
    assertThat(changed(new RingMinerParameters())).containsExactly("rings");
    assertThat(changed(new RepresentativesParameters())).containsExactly("rings");

    MinerParameters ranked = withClasses(new MinerParameters());
    ranked.ranking.significance = RankingParameters.Significance.WESTFALL_YOUNG;
    ranked.ranking.cover = Optional.of(5);
    assertThat(changed(ranked)).containsExactlyInAnyOrder("focus", "significance", "cover");
  }

  @Test
  void everyMiningOptionIsInADialogUnderTheLabelThatMessagesUse() {
    List<String> titles = new ArrayList<>();
    collectTitles(RingMinerParameters.class, titles);
    collectTitles(RepresentativesParameters.class, titles);

    // The row order is for streaming to a pipe; a table is read once it is whole.
    assertThat(options().filter(option -> !option.equals(Options.ORDER)).map(Option::label))
        .allSatisfy(label -> assertThat(titles).anyMatch(title -> title.startsWith(label)));
  }

  @Test
  void choicesAreSpeltAsTheLibrarySpellsThem() {
    RingMinerParameters parameters = new RingMinerParameters();
    parameters.matching.aromaticity = MatchingParameters.Aromaticity.AS_WRITTEN;
    parameters.matching.element = false;
    parameters.matching.aromatic = false;
    parameters.rings.bonds = RingParameters.Wildcard.ANY;
    parameters.ringStrategy = RingMinerParameters.Strategy.MERGE;

    assertThat(parameters.query().options())
        .containsEntry("aromaticity", "as-written")
        .containsEntry("atoms", "any")
        .containsEntry("ring-bonds", "any")
        .containsEntry("ring-strategy", "merge");
  }

  @Test
  void whatTheDialogHidesIsIgnored() {
    MinerParameters parameters = withClasses(new MinerParameters());
    parameters.classes.maxComplementSupport = "1%";
    parameters.ranking.significance = RankingParameters.Significance.TARONE;
    parameters.classes.enabled = false;

    assertThat(changed(parameters)).isEmpty();
    assertThat(parameters.classColumn()).isEmpty();
  }

  @Test
  void aMistakeIsNamedByItsLabel() {
    MinerParameters parameters = new MinerParameters();
    parameters.size.minAtoms = 9;
    parameters.size.maxAtoms = Optional.of(3);

    assertThatThrownBy(() -> parameters.query().validate())
        .isInstanceOfSatisfying(
            FragmineException.class,
            e -> assertThat(e.dialogMessage()).contains("\"Minimum atoms\"", "\"Maximum atoms\""));
  }

  private static MinerParameters withClasses(MinerParameters parameters) {
    parameters.classes.enabled = true;
    parameters.classes.classColumn = "class";
    parameters.classes.focus = "active";
    return parameters;
  }

  private static Stream<Option<?>> options() {
    return Stream.of(Options.Group.values())
        .filter(group -> group != Options.Group.FRAGMENT_TABLE && group != Options.Group.SPARK)
        .flatMap(group -> Options.of(group).stream());
  }

  private static List<String> changed(MiningParameters parameters) {
    Settings settings = Bridge.get().settings(parameters.query());
    return options().filter(settings::changes).map(Option::name).toList();
  }

  private static void collectTitles(Class<?> type, List<String> titles) {
    if (type != null && NodeParameters.class.isAssignableFrom(type)) {
      for (Field field : type.getDeclaredFields()) {
        Optional.ofNullable(field.getAnnotation(Widget.class))
            .ifPresent(widget -> titles.add(widget.title()));
        collectTitles(field.getType(), titles);
      }
      collectTitles(type.getSuperclass(), titles);
    }
  }
}

package org.fragmine.knime.miner;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.Label;

/** The papers' methods, for those who compare them. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Algorithm.class)
final class AlgorithmParameters implements NodeParameters {
  enum Algorithm {
    @Label(value = "Automatic", description = "Fragmine's own search, and the fastest.")
    AUTO,
    @Label(value = "MoSS", description = "Growth with breadth-first code words.")
    MOSS,
    @Label(value = "gSpan", description = "Growth with depth-first code words.")
    GSPAN,
    @Label(value = "FSG", description = "Level-wise, an edge at a time.")
    FSG,
    @Label(value = "AGM", description = "Level-wise. Mines induced fragments, so its rows differ.")
    AGM
  }

  enum Duplicates {
    @Label("Automatic")
    AUTO,
    @Label("Canonical form")
    CANONICAL,
    @Label("Repository")
    REPOSITORY
  }

  enum SiblingPruning {
    @Label("Automatic")
    AUTO,
    @Label("On")
    ON,
    @Label("Off")
    OFF
  }

  enum PerfectExtensions {
    @Label("Automatic")
    AUTO,
    @Label("Off")
    OFF,
    @Label("Partial")
    PARTIAL,
    @Label("Full")
    FULL
  }

  @Widget(
      title = "Algorithm",
      description = "The search method. Its counters become flow variables.")
  Algorithm method = Algorithm.AUTO;

  @Widget(title = "Duplicates", description = "How MoSS and gSpan avoid finding a fragment twice.")
  Duplicates duplicates = Duplicates.AUTO;

  @Widget(
      title = "Sibling pruning",
      description = "Whether MoSS and gSpan skip extensions that give equivalent fragments.")
  SiblingPruning siblingPruning = SiblingPruning.AUTO;

  @Widget(
      title = "Perfect extensions",
      description = "How MoSS and gSpan prune branches that hold no closed fragment.")
  PerfectExtensions perfectExtensions = PerfectExtensions.AUTO;

  void addTo(OptionValues values) {
    values
        .choice("algorithm", method)
        .choice("duplicates", duplicates)
        .choice("sibling-pruning", siblingPruning)
        .choice("perfect-extensions", perfectExtensions);
  }
}

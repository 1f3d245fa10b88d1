package org.fragmine.knime.matcher;

import java.util.Optional;
import org.fragmine.knime.table.FragmentColumnParameters;
import org.fragmine.knime.table.PlainColumns;
import org.fragmine.knime.table.StructureColumns;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.RadioButtonsWidget;

/** The settings of the Fragment Matcher. Workflows store these names: never rename one. */
@LoadDefaultsForAbsentFields
final class MatcherParameters implements NodeParameters {
  FragmentColumnParameters fragments = new FragmentColumnParameters();

  @Widget(
      title = "Fragment id column",
      description =
          """
          Names the fragments' columns. Unless set, it is a column named like <i>id</i> or \
          <i>name</i>; without one the fragments are F1, F2 and so on.""",
      advanced = true)
  @ChoicesProvider(PlainColumns.class)
  Optional<String> idColumn = Optional.empty();

  @Widget(
      title = "Structure column",
      description =
          """
          The molecules: a SMILES, SDF or Mol column, an RDKit or CDK column, or a string column \
          with SMILES or mol blocks.""")
  @ChoicesProvider(Structures.class)
  @ValueReference(StructureColumn.class)
  @ValueProvider(LikeliestStructures.class)
  String structureColumn = "";

  @Widget(
      title = "Report",
      description =
          """
          What each molecule gets besides <i>fragments_matched</i>, the number of fragments that \
          it contains. Atoms are numbered from 0 as RDKit numbers them, for its Highlighting node.""")
  @RadioButtonsWidget
  MatchReport report = MatchReport.BITS;

  interface StructureColumn extends ParameterReference<String> {}

  static final class Structures extends StructureColumns.Choices {
    Structures() {
      super(StructureColumns.MOLECULES, 1);
    }
  }

  static final class LikeliestStructures extends StructureColumns.Guess {
    LikeliestStructures() {
      super(StructureColumns.MOLECULES, 1, StructureColumn.class);
    }
  }
}

package org.fragmine.knime.miner;

import java.util.Optional;
import org.fragmine.knime.table.PlainColumns;
import org.fragmine.knime.table.StructureColumns;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;

/** Where the molecules are. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Input.class)
final class InputParameters implements NodeParameters {
  @Widget(
      title = "Structure column",
      description =
          """
          A SMILES, SDF or Mol column, an RDKit or CDK column, or a string column with SMILES or \
          mol blocks. Until one is chosen, the node takes the likeliest and says which.""")
  @ChoicesProvider(Structures.class)
  @ValueReference(StructureColumn.class)
  @ValueProvider(LikeliestStructures.class)
  String structureColumn = "";

  @Widget(
      title = "Id column",
      description = "Names the molecules in the members table and the view, in place of RowIDs.")
  @ChoicesProvider(PlainColumns.class)
  Optional<String> idColumn = Optional.empty();

  interface StructureColumn extends ParameterReference<String> {}

  static final class Structures extends StructureColumns.Choices {
    Structures() {
      super(StructureColumns.MOLECULES, 0);
    }
  }

  static final class LikeliestStructures extends StructureColumns.Guess {
    LikeliestStructures() {
      super(StructureColumns.MOLECULES, 0, StructureColumn.class);
    }
  }
}

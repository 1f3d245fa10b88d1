package org.fragmine.knime.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.fragmine.Fragments;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** Where the fragments are in a node's first input, and how to read them. */
@LoadDefaultsForAbsentFields
public final class FragmentColumnParameters implements NodeParameters {
  enum Notation {
    @Label(value = "Automatic", description = "By the column's type, name or content.")
    AUTOMATIC,
    @Label(value = "SMARTS", description = "The fragments are queries.")
    SMARTS,
    @Label(value = "SMILES", description = "The fragments are pieces of molecules.")
    SMILES
  }

  @Widget(
      title = "Fragment column",
      description =
          """
          A SMARTS, SMILES or string column, from a miner or from another tool. The columns \
          <i>matching</i> and <i>ring_sizes</i>, where a miner wrote them, say how the fragments \
          were mined: keep them in the table.""")
  @ChoicesProvider(Choices.class)
  @ValueReference(Chosen.class)
  @ValueProvider(Likeliest.class)
  String column = "";

  @Widget(title = "Notation", description = "The language of the fragments.", advanced = true)
  @ValueSwitchWidget
  Notation notation = Notation.AUTOMATIC;

  @Widget(
      title = "Matching options",
      description =
          """
          For a table without the column <i>matching</i>: how its fragments were mined, as in \
          <tt>atoms=element aromaticity=as-written</tt>.""",
      advanced = true)
  String matching = "";

  interface Chosen extends ParameterReference<String> {}

  static final class Choices extends StructureColumns.Choices {
    Choices() {
      super(StructureColumns.FRAGMENTS, 0);
    }
  }

  static final class Likeliest extends StructureColumns.Guess {
    Likeliest() {
      super(StructureColumns.FRAGMENTS, 0, Chosen.class);
    }
  }

  public InputColumn find(DataTableSpec spec, Consumer<String> notices) {
    return StructureColumns.FRAGMENTS.find(spec, column, notices);
  }

  /** Hands the library the fragments and the plain columns, among which it finds the rest. */
  public Fragments read(BufferedDataTable table, InputColumn fragments, ExecutionMonitor progress)
      throws CanceledExecutionException {
    DataTableSpec spec = table.getDataTableSpec();
    List<InputColumn> columns = new ArrayList<>(List.of(fragments));
    PlainColumns.of(spec).stream()
        .map(DataColumnSpec::getName)
        .filter(name -> !name.equals(fragments.name()))
        .forEach(name -> columns.add(new InputColumn(spec, name, DataCell::toString)));
    List<List<String>> rows = new ArrayList<>();
    Rows.forEach(
        table,
        progress,
        "Reading fragments",
        (row, index) -> rows.add(columns.stream().map(each -> each.text(row)).toList()));
    Fragments read =
        Fragments.of(columns.stream().map(InputColumn::name).toList(), rows)
            .fragmentColumn(fragments.name())
            .matching(Objects.requireNonNullElse(matching, "").strip());
    return stated(spec.getColumnSpec(fragments.name()).getType()).map(read::notation).orElse(read);
  }

  private Optional<Fragments.Notation> stated(DataType type) {
    if (notation != Notation.AUTOMATIC) {
      return Optional.of(Fragments.Notation.valueOf(notation.name()));
    }
    return ChemistryType.SMARTS
        .reader(type)
        .map(reader -> Fragments.Notation.SMARTS)
        .or(() -> ChemistryType.SMILES.reader(type).map(reader -> Fragments.Notation.SMILES));
  }
}

package org.fragmine.knime.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fragmine.FragmineException;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.def.StringCell;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;

/** The columns from which molecules, or fragments, can be read. */
public enum StructureColumns {
  MOLECULES("Structure column", "SMILES, SDF, Mol or string"),
  FRAGMENTS("Fragment column", "SMARTS, SMILES or string");

  private final String label;
  private final String kinds;

  StructureColumns(String label, String kinds) {
    this.label = label;
    this.kinds = kinds;
  }

  private List<ChemistryType> types() {
    return this == MOLECULES
        ? List.of(ChemistryType.SMILES, ChemistryType.SDF, ChemistryType.MOL, ChemistryType.CTAB)
        : List.of(ChemistryType.SMARTS, ChemistryType.SMILES);
  }

  private List<String> words() {
    return this == MOLECULES
        ? List.of("smiles", "structure", "molecule", "mol", "molblock", "molfile", "sdf", "ctab")
        : List.of("smarts", "fragment", "pattern", "smiles");
  }

  /**
   * Returns the chosen column or, while none is chosen, the likeliest.
   *
   * @param notices told which column was guessed
   */
  public InputColumn find(DataTableSpec spec, @Nullable String chosen, Consumer<String> notices) {
    String name = chosen;
    if (name == null || name.isEmpty()) {
      name = guess(spec).orElseThrow(() -> noGuess(spec));
      notices.accept("\"%s\" is not set; taking \"%s\".".formatted(label, name));
    }
    DataType type = spec.getColumnSpec(InputColumn.named(spec, name, label).name()).getType();
    if (!accepts(type)) {
      throw new FragmineException(
          "\"%s\": \"%s\" is no %s column. Choose another.".formatted(label, name, kinds));
    }
    return new InputColumn(spec, name, typedReader(type).orElse(DataCell::toString));
  }

  List<DataColumnSpec> choices(DataTableSpec spec) {
    return spec.stream().filter(column -> accepts(column.getType())).toList();
  }

  Optional<String> guess(DataTableSpec spec) {
    return ColumnGuess.best(
        choices(spec).stream()
            .map(c -> new ColumnGuess.Candidate(c.getName(), typedReader(c.getType()).isPresent()))
            .toList(),
        words());
  }

  private FragmineException noGuess(DataTableSpec spec) {
    List<String> names = choices(spec).stream().map(DataColumnSpec::getName).toList();
    return new FragmineException(
        names.isEmpty()
            ? "\"%s\": the table has no %s column.".formatted(label, kinds)
            : "\"%s\": choose one of %s.".formatted(label, String.join(", ", names)));
  }

  private boolean accepts(DataType type) {
    return type.equals(StringCell.TYPE) || typedReader(type).isPresent();
  }

  private Optional<Function<DataCell, @Nullable String>> typedReader(DataType type) {
    return types().stream().flatMap(kind -> kind.reader(type).stream()).findFirst();
  }

  /** Fills a dialog's list of columns. */
  public abstract static class Choices implements ColumnChoicesProvider {
    private final StructureColumns kind;
    private final int port;

    protected Choices(StructureColumns kind, int port) {
      this.kind = kind;
      this.port = port;
    }

    @Override
    public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
      return input.getInTableSpec(port).map(kind::choices).orElse(List.of());
    }
  }

  /** Shows the guess in a dialog that opens with no column chosen. */
  public abstract static class Guess implements StateProvider<String> {
    private final StructureColumns kind;
    private final int port;
    private final Class<? extends ParameterReference<String>> field;
    private Supplier<String> chosen = () -> "";

    protected Guess(
        StructureColumns kind, int port, Class<? extends ParameterReference<String>> field) {
      this.kind = kind;
      this.port = port;
      this.field = field;
    }

    @Override
    public void init(StateProviderInitializer initializer) {
      initializer.computeBeforeOpenDialog();
      chosen = initializer.getValueSupplier(field);
    }

    @Override
    public String computeState(NodeParametersInput input) {
      return Optional.ofNullable(chosen.get())
          .filter(name -> !name.isEmpty())
          .or(() -> input.getInTableSpec(port).flatMap(kind::guess))
          .orElse("");
    }
  }
}

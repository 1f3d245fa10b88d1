package org.fragmine.knime.table;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fragmine.FragmineException;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.AdapterValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;
import org.knime.core.data.DataTypeRegistry;
import org.knime.core.data.DataValue;

/**
 * One of KNIME's chemistry types. Their bundle cannot be compiled against outside KNIME, so its
 * classes are found by name. Where it is not installed, structures travel as strings.
 */
public enum ChemistryType {
  SMILES("Smiles"),
  SDF("Sdf"),
  MOL("Mol"),
  CTAB("Ctab"),
  SMARTS("Smarts");

  private static final String PACKAGE = "org.knime.chem.types.";

  private final String stem;

  ChemistryType(String stem) {
    this.stem = stem;
  }

  /** Returns what gets the text of cells of a type, if they have this value or an adapter to it. */
  Optional<Function<DataCell, @Nullable String>> reader(DataType type) {
    return Stream.concat(type.getValueClasses().stream(), type.getAdapterValueClasses().stream())
        .filter(value -> value.getName().equals(PACKAGE + stem + "Value"))
        .findFirst()
        .map(this::reader);
  }

  private Function<DataCell, @Nullable String> reader(Class<? extends DataValue> value) {
    Method getter = reflect(() -> value.getMethod("get" + stem + "Value"));
    return cell -> {
      // RDKit's and CDK's cells hold their SMILES or SDF as an adapter, which may have failed.
      if (value.isInstance(cell)) {
        return (String) reflect(() -> getter.invoke(cell));
      } else if (cell instanceof AdapterValue adapter && adapter.getAdapterError(value) == null) {
        return (String) reflect(() -> getter.invoke(adapter.getAdapter(value)));
      }
      return null;
    };
  }

  /** Returns a column of this type, or of strings if the type is not installed. */
  public OutputColumn<String> column(String name) {
    Optional<Class<? extends DataCell>> cellClass =
        DataTypeRegistry.getInstance().getCellClass(PACKAGE + stem + "Cell");
    if (cellClass.isEmpty()) {
      return OutputColumn.text(name);
    }
    Constructor<? extends DataCell> constructor =
        reflect(() -> cellClass.get().getConstructor(String.class));
    return new OutputColumn<>(
        name,
        DataType.getType(cellClass.get()),
        text -> reflect(() -> constructor.newInstance(text)));
  }

  private interface Reflection<T> {
    T call() throws ReflectiveOperationException;
  }

  private <T> T reflect(Reflection<T> reflection) {
    try {
      return reflection.call();
    } catch (ReflectiveOperationException e) {
      throw new FragmineException(
          "KNIME's " + stem + " type is not as Fragmine knows it (" + e + "). Use string columns.",
          e);
    }
  }
}

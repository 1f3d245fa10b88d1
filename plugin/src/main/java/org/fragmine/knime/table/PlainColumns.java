package org.fragmine.knime.table;

import java.util.List;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.def.StringCell;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;

/** Offers the string, number and Boolean columns of the first input. */
public final class PlainColumns implements ColumnChoicesProvider {
  @Override
  public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
    return input.getInTableSpec(0).map(PlainColumns::of).orElse(List.of());
  }

  static List<DataColumnSpec> of(DataTableSpec spec) {
    return spec.stream().filter(column -> isPlain(column.getType())).toList();
  }

  private static boolean isPlain(DataType type) {
    return type.equals(StringCell.TYPE) || type.isCompatible(DoubleValue.class);
  }
}

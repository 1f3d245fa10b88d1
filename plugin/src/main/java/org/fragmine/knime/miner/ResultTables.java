package org.fragmine.knime.miner;

import java.util.ArrayList;
import java.util.List;
import org.fragmine.Column;
import org.fragmine.Fragment;
import org.fragmine.FragmentTable;
import org.fragmine.knime.table.ChemistryType;
import org.fragmine.knime.table.OutputColumn;
import org.fragmine.knime.table.Rows;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.image.png.PNGImageCellFactory;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;

/** Writes a result as the fragment table and the members table. */
final class ResultTables {
  private static final int PICTURE_WIDTH = 240;
  private static final int PICTURE_HEIGHT = 160;

  private final List<OutputColumn<Fragment>> columns = new ArrayList<>();
  private final boolean members;

  ResultTables(MiningParameters parameters) {
    List<Column> given = parameters.columns();
    for (int position = 0; position < given.size(); position++) {
      columns.add(column(given.get(position), position, parameters.output.strings));
    }
    if (parameters.output.pictures) {
      columns.add(
          new OutputColumn<>(
              "picture",
              PNGImageCellFactory.TYPE,
              fragment -> PNGImageCellFactory.create(fragment.png(PICTURE_WIDTH, PICTURE_HEIGHT))));
    }
    members = parameters.output.members;
  }

  private static OutputColumn<Fragment> column(Column column, int position, boolean strings) {
    String name = column.name();
    OutputColumn<String> text = OutputColumn.text(name);
    OutputColumn<Object> cells =
        switch (column.type()) {
          case TEXT -> text.from(Object::toString);
          case SMARTS ->
              (strings ? text : ChemistryType.SMARTS.column(name)).from(Object::toString);
          case SMILES ->
              (strings ? text : ChemistryType.SMILES.column(name)).from(Object::toString);
          case INTEGER -> OutputColumn.integer(name).from(Integer.class::cast);
          case DECIMAL ->
              new OutputColumn<>(
                  name, DoubleCell.TYPE, value -> new DoubleCell(((Number) value).doubleValue()));
        };
    return cells.from(fragment -> fragment.value(position));
  }

  DataTableSpec fragmentSpec() {
    return OutputColumn.spec(columns);
  }

  static DataTableSpec memberSpec() {
    return OutputColumn.spec(
        List.of(OutputColumn.text("fragment_id"), OutputColumn.text("molecule_id")));
  }

  BufferedDataTable fragments(FragmentTable result, ExecutionContext execution)
      throws CanceledExecutionException {
    BufferedDataContainer table = execution.createDataContainer(fragmentSpec());
    for (int index = 0; index < result.size(); index++) {
      Rows.step(execution, index, result.size(), "Writing fragments");
      Fragment fragment = result.get(index);
      table.addRowToTable(new DefaultRow(fragment.id(), OutputColumn.cells(columns, fragment)));
    }
    return Rows.close(table);
  }

  BufferedDataTable members(FragmentTable result, ExecutionContext execution)
      throws CanceledExecutionException {
    BufferedDataContainer table = execution.createDataContainer(memberSpec());
    long written = 0;
    for (int index = 0; members && index < result.size(); index++) {
      Rows.step(execution, index, result.size(), "Writing members");
      Fragment fragment = result.get(index);
      DataCell id = new StringCell(fragment.id());
      for (String molecule : fragment.members()) {
        table.addRowToTable(new DefaultRow("Row" + written++, id, new StringCell(molecule)));
      }
    }
    return Rows.close(table);
  }
}

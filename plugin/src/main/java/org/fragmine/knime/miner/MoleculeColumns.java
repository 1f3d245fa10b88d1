package org.fragmine.knime.miner;

import java.util.Optional;
import java.util.function.Consumer;
import org.fragmine.Molecules;
import org.fragmine.knime.table.InputColumn;
import org.fragmine.knime.table.Rows;
import org.fragmine.knime.table.StructureColumns;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;

/** The columns of a miner's input that its settings name. */
record MoleculeColumns(
    InputColumn structures, Optional<InputColumn> ids, Optional<InputColumn> classes) {

  static MoleculeColumns find(
      DataTableSpec spec, MiningParameters parameters, Consumer<String> notices) {
    return new MoleculeColumns(
        StructureColumns.MOLECULES.find(spec, parameters.input.structureColumn, notices),
        parameters.input.idColumn.map(name -> InputColumn.named(spec, name, "Id column")),
        parameters.classColumn().map(name -> InputColumn.named(spec, name, "Class column")));
  }

  /** Every row becomes a record, so a record's index is its row's position. */
  Molecules read(BufferedDataTable table, ExecutionMonitor progress)
      throws CanceledExecutionException {
    Molecules.Builder molecules = Molecules.builder();
    Rows.forEach(
        table,
        progress,
        "Reading molecules",
        (row, index) -> {
          String id = ids.map(column -> column.text(row)).orElse(row.getKey().getString());
          if (classes.isPresent()) {
            molecules.add(id, structures.text(row), classes.get().text(row));
          } else {
            molecules.add(id, structures.text(row));
          }
        });
    return molecules.build();
  }
}

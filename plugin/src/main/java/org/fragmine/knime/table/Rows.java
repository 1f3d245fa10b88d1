package org.fragmine.knime.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fragmine.RejectedRecord;
import org.fragmine.internal.option.Options;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.append.AppendedColumnRow;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;

/** Loops over rows that show progress and can be cancelled, and the table of rejected rows. */
public final class Rows {
  /** Takes a row and its position, from 0. */
  public interface Visitor {
    void visit(DataRow row, int index);
  }

  private Rows() {}

  public static void forEach(
      BufferedDataTable table, ExecutionMonitor progress, String message, Visitor visitor)
      throws CanceledExecutionException {
    try (CloseableRowIterator rows = table.iterator()) {
      for (int index = 0; rows.hasNext(); index = Math.incrementExact(index)) {
        step(progress, index, table.size(), message);
        visitor.visit(rows.next(), index);
      }
    }
  }

  public static void step(ExecutionMonitor progress, long done, long total, String message)
      throws CanceledExecutionException {
    progress.checkCanceled();
    progress.setProgress(total == 0 ? 0 : (double) done / total, message);
  }

  /** Returns the spec of a port for rows that were set aside: the input's columns, and why. */
  public static DataTableSpec withReason(DataTableSpec input) {
    return OutputColumn.appended(input, List.of(OutputColumn.text("reason")));
  }

  public static DataRow withReason(DataRow row, String reason) {
    return new AppendedColumnRow(row, new StringCell(reason));
  }

  /** Returns the rows of the input that the library set aside, each with its reason. */
  public static BufferedDataTable rejected(
      BufferedDataTable input, List<RejectedRecord> records, ExecutionContext execution)
      throws CanceledExecutionException {
    BufferedDataContainer table =
        execution.createDataContainer(withReason(input.getDataTableSpec()));
    Map<Integer, String> reasons = new HashMap<>();
    records.forEach(record -> reasons.put(record.index(), Options.withLabels(record.reason())));
    if (!reasons.isEmpty()) {
      forEach(
          input,
          execution,
          "Writing rejected rows",
          (row, index) ->
              Optional.ofNullable(reasons.get(index))
                  .ifPresent(reason -> table.addRowToTable(withReason(row, reason))));
    }
    return close(table);
  }

  public static BufferedDataTable close(BufferedDataContainer container) {
    container.close();
    return container.getTable();
  }
}

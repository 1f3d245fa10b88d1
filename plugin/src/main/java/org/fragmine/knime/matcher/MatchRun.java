package org.fragmine.knime.matcher;

import java.util.List;
import java.util.Objects;
import org.fragmine.FragmentMatcher;
import org.fragmine.Fragments;
import org.fragmine.Fragmine;
import org.fragmine.FragmineException;
import org.fragmine.Matches;
import org.fragmine.knime.table.InputColumn;
import org.fragmine.knime.table.OutputColumn;
import org.fragmine.knime.table.Rows;
import org.fragmine.knime.table.StructureColumns;
import org.fragmine.knime.table.Warnings;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.append.AppendedColumnRow;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.streamable.RowInput;
import org.knime.core.node.streamable.RowOutput;

/** One execution of the matcher: the fragments are read whole, and the molecules stream past. */
final class MatchRun {
  /** A molecule's row with its new cells or, if it was rejected, as it came and with the reason. */
  private record Outcome(DataRow row, @Nullable String reason) {}

  private final Warnings warnings;
  private final InputColumn structures;
  private final FragmentMatcher matcher;
  private final List<OutputColumn<Matches>> columns;
  private long done;
  private long rejections;

  MatchRun(
      MatcherParameters parameters,
      BufferedDataTable fragmentTable,
      DataTableSpec molecules,
      ExecutionMonitor progress,
      Warnings warnings)
      throws CanceledExecutionException {
    this.warnings = warnings;
    InputColumn column = parameters.fragments.find(fragmentTable.getDataTableSpec(), warnings::add);
    structures =
        StructureColumns.MOLECULES.find(molecules, parameters.structureColumn, warnings::add);
    Fragments fragments =
        parameters.fragments.read(fragmentTable, column, progress.createSubProgress(0));
    matcher = Fragmine.matcher(parameters.idColumn.map(fragments::idColumn).orElse(fragments));
    matcher.warnings().forEach(warnings::add);
    columns = parameters.report.columns(matcher.ids());
  }

  List<OutputColumn<Matches>> columns() {
    return columns;
  }

  /** Matches all molecules and closes the outputs. A total of 0 means that it is not known. */
  void run(
      RowInput molecules,
      long total,
      RowOutput matched,
      RowOutput rejected,
      ExecutionMonitor progress)
      throws CanceledExecutionException, InterruptedException {
    int threads = Runtime.getRuntime().availableProcessors();
    try (OrderedWorkers<Outcome> workers =
        new OrderedWorkers<>(threads, outcome -> write(outcome, matched, rejected))) {
      for (DataRow next = molecules.poll(); next != null; next = molecules.poll()) {
        Rows.step(progress, done, total, "Matching molecules: " + done);
        DataRow row = next;
        String structure = Objects.requireNonNullElse(structures.text(row), "");
        workers.submit(() -> match(row, structure));
      }
      workers.finish();
    } finally {
      molecules.close();
    }
    if (rejections > 0) {
      warnings.add(
          "%d of %d molecules could not be read; see the second output."
              .formatted(rejections, done));
    }
    matched.close();
    rejected.close();
  }

  private Outcome match(DataRow row, String structure) {
    try {
      DataCell[] cells = OutputColumn.cells(columns, matcher.match(structure));
      return new Outcome(new AppendedColumnRow(row, cells), null);
    } catch (FragmineException e) {
      return new Outcome(row, e.dialogMessage());
    }
  }

  private void write(Outcome outcome, RowOutput matched, RowOutput rejected)
      throws InterruptedException {
    done++;
    if (outcome.reason == null) {
      matched.push(outcome.row);
    } else {
      rejections++;
      rejected.push(Rows.withReason(outcome.row, outcome.reason));
    }
  }
}

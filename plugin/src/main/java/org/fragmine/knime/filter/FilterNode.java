package org.fragmine.knime.filter;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fragmine.FilterResult;
import org.fragmine.Fragments;
import org.fragmine.knime.table.InputColumn;
import org.fragmine.knime.table.OutputColumn;
import org.fragmine.knime.table.Rows;
import org.fragmine.knime.table.Warnings;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.append.AppendedColumnRow;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;

/** Deals the rows of a fragment table out to the filter's three ports. */
final class FilterNode {
  /** The row of a kept fragment, as the absorbed rows name it. */
  private record Absorber(String key, @Nullable String fragment) {}

  private static final List<OutputColumn<Absorber>> ABSORBER_COLUMNS =
      List.of(
          OutputColumn.text("absorbed_by").from(Absorber::key),
          OutputColumn.text("absorbing_fragment").from(Absorber::fragment));

  private FilterNode() {}

  static void configure(ConfigureInput in, ConfigureOutput out) {
    FilterParameters parameters = in.getParameters();
    DataTableSpec spec = in.getInTableSpec(0);
    parameters.fragments.find(spec, out::setWarningMessage);
    if (parameters.report == FilterParameters.Report.CLOSED) {
      for (String name : parameters.supportColumns) {
        InputColumn.named(spec, name, "Support columns");
      }
    }
    out.setOutSpec(0, spec);
    out.setOutSpec(1, OutputColumn.appended(spec, ABSORBER_COLUMNS));
    out.setOutSpec(2, Rows.withReason(spec));
  }

  static void execute(ExecuteInput in, ExecuteOutput out) throws CanceledExecutionException {
    FilterParameters parameters = in.getParameters();
    BufferedDataTable input = in.getInTable(0);
    DataTableSpec spec = input.getDataTableSpec();
    ExecutionContext execution = in.getExecutionContext();
    Warnings warnings = new Warnings(out::setWarningMessage);

    InputColumn column = parameters.fragments.find(spec, warnings::add);
    Fragments fragments =
        parameters.fragments.read(input, column, execution.createSubProgress(0.2));
    execution.setMessage("Comparing fragments");
    FilterResult result = parameters.filter(fragments);
    result.warnings().forEach(warnings::add);

    // An absorber may stand below the rows that it absorbs, so the kept rows take a pass of their
    // own.
    BitSet isKept = new BitSet();
    Arrays.stream(result.kept()).forEach(isKept::set);
    Map<Integer, Absorber> absorbers = new HashMap<>();
    BufferedDataContainer kept = execution.createDataContainer(spec);
    Rows.forEach(
        input,
        execution.createSubProgress(0.3),
        "Writing kept rows",
        (row, index) -> {
          if (isKept.get(index)) {
            kept.addRowToTable(row);
            absorbers.put(index, new Absorber(row.getKey().getString(), column.text(row)));
          }
        });
    out.setOutData(0, Rows.close(kept));
    out.setOutData(1, absorbed(input, result, absorbers, execution.createSubExecutionContext(0.4)));
    out.setOutData(
        2, Rows.rejected(input, result.rejected(), execution.createSubExecutionContext(0.1)));
  }

  private static BufferedDataTable absorbed(
      BufferedDataTable input,
      FilterResult result,
      Map<Integer, Absorber> absorbers,
      ExecutionContext execution)
      throws CanceledExecutionException {
    BufferedDataContainer table =
        execution.createDataContainer(
            OutputColumn.appended(input.getDataTableSpec(), ABSORBER_COLUMNS));
    Rows.forEach(
        input,
        execution,
        "Writing absorbed rows",
        (row, index) ->
            result.absorber(index).stream()
                .mapToObj(absorbers::get)
                .map(absorber -> OutputColumn.cells(ABSORBER_COLUMNS, absorber))
                .forEach(cells -> table.addRowToTable(new AppendedColumnRow(row, cells))));
    return Rows.close(table);
  }
}

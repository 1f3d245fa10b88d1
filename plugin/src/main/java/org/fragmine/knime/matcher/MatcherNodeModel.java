package org.fragmine.knime.matcher;

import java.io.File;
import java.util.List;
import org.fragmine.FragmineException;
import org.fragmine.knime.table.Failures;
import org.fragmine.knime.table.InputColumn;
import org.fragmine.knime.table.OutputColumn;
import org.fragmine.knime.table.Rows;
import org.fragmine.knime.table.StructureColumns;
import org.fragmine.knime.table.Warnings;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.streamable.BufferedDataTableRowOutput;
import org.knime.core.node.streamable.DataTableRowInput;
import org.knime.core.node.streamable.InputPortRole;
import org.knime.core.node.streamable.PartitionInfo;
import org.knime.core.node.streamable.PortInput;
import org.knime.core.node.streamable.PortObjectInput;
import org.knime.core.node.streamable.PortOutput;
import org.knime.core.node.streamable.RowInput;
import org.knime.core.node.streamable.RowOutput;
import org.knime.core.node.streamable.StreamableOperator;
import org.knime.core.webui.node.dialog.defaultdialog.NodeParametersUtil;

/** Holds the matcher's settings, and runs it on tables or on a stream of rows. */
final class MatcherNodeModel extends NodeModel {
  private static final int FRAGMENTS = 0;
  private static final int MOLECULES = 1;

  private MatcherParameters parameters = new MatcherParameters();

  MatcherNodeModel() {
    super(2, 2);
  }

  @Override
  protected DataTableSpec[] configure(DataTableSpec[] specs) throws InvalidSettingsException {
    Warnings warnings = new Warnings(this::setWarningMessage);
    Failures.checkSettings(
        () -> {
          parameters.fragments.find(specs[FRAGMENTS], warnings::add);
          parameters.idColumn.ifPresent(
              name -> InputColumn.named(specs[FRAGMENTS], name, "Fragment id column"));
          StructureColumns.MOLECULES.find(
              specs[MOLECULES], parameters.structureColumn, warnings::add);
        });
    DataTableSpec matched =
        parameters.report.hasColumnPerFragment()
            ? null
            : OutputColumn.appended(specs[MOLECULES], parameters.report.columns(List.of()));
    return new DataTableSpec[] {matched, Rows.withReason(specs[MOLECULES])};
  }

  @Override
  protected BufferedDataTable[] execute(BufferedDataTable[] tables, ExecutionContext execution)
      throws CanceledExecutionException, InterruptedException, KNIMEException {
    BufferedDataTable molecules = tables[MOLECULES];
    DataTableSpec spec = molecules.getDataTableSpec();
    MatchRun run = prepare(tables[FRAGMENTS], spec, execution);
    var matched =
        new BufferedDataTableRowOutput(
            execution.createDataContainer(OutputColumn.appended(spec, run.columns())));
    var rejected =
        new BufferedDataTableRowOutput(execution.createDataContainer(Rows.withReason(spec)));
    run.run(new DataTableRowInput(molecules), molecules.size(), matched, rejected, execution);
    return new BufferedDataTable[] {matched.getDataTable(), rejected.getDataTable()};
  }

  /** KNIME streams only into columns that it knows beforehand. */
  @Override
  public InputPortRole[] getInputPortRoles() {
    InputPortRole whole = InputPortRole.NONDISTRIBUTED_NONSTREAMABLE;
    return new InputPortRole[] {
      whole,
      parameters.report.hasColumnPerFragment() ? whole : InputPortRole.NONDISTRIBUTED_STREAMABLE
    };
  }

  @Override
  public StreamableOperator createStreamableOperator(
      PartitionInfo partition, PortObjectSpec[] specs) throws InvalidSettingsException {
    if (parameters.report.hasColumnPerFragment()) {
      return super.createStreamableOperator(partition, specs);
    }
    return new StreamableOperator() {
      @Override
      public void runFinal(PortInput[] inputs, PortOutput[] outputs, ExecutionContext execution)
          throws CanceledExecutionException, InterruptedException, KNIMEException {
        var fragments = (BufferedDataTable) ((PortObjectInput) inputs[FRAGMENTS]).getPortObject();
        RowInput molecules = (RowInput) inputs[MOLECULES];
        prepare(fragments, molecules.getDataTableSpec(), execution)
            .run(molecules, 0, (RowOutput) outputs[0], (RowOutput) outputs[1], execution);
      }
    };
  }

  private MatchRun prepare(
      BufferedDataTable fragments, DataTableSpec molecules, ExecutionMonitor progress)
      throws CanceledExecutionException, KNIMEException {
    try {
      return new MatchRun(
          parameters, fragments, molecules, progress, new Warnings(this::setWarningMessage));
    } catch (FragmineException e) {
      throw Failures.of(e);
    }
  }

  @Override
  protected void saveSettingsTo(NodeSettingsWO settings) {
    NodeParametersUtil.saveSettings(MatcherParameters.class, parameters, settings);
  }

  @Override
  protected void validateSettings(NodeSettingsRO settings) throws InvalidSettingsException {
    NodeParametersUtil.loadSettings(settings, MatcherParameters.class).validate();
  }

  @Override
  protected void loadValidatedSettingsFrom(NodeSettingsRO settings)
      throws InvalidSettingsException {
    parameters = NodeParametersUtil.loadSettings(settings, MatcherParameters.class);
  }

  // The node keeps nothing from one execution to the next.

  @Override
  protected void loadInternals(File folder, ExecutionMonitor progress) {}

  @Override
  protected void saveInternals(File folder, ExecutionMonitor progress) {}

  @Override
  protected void reset() {}
}

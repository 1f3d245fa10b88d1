package org.knime.core.node;

import java.io.File;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.streamable.InputPortRole;
import org.knime.core.node.streamable.PartitionInfo;
import org.knime.core.node.streamable.StreamableOperator;

public abstract class NodeModel {
  protected NodeModel(int inputs, int outputs) {}

  protected native DataTableSpec[] configure(DataTableSpec[] specs) throws InvalidSettingsException;

  protected native BufferedDataTable[] execute(
      BufferedDataTable[] tables, ExecutionContext execution) throws Exception;

  public native InputPortRole[] getInputPortRoles();

  public native StreamableOperator createStreamableOperator(
      PartitionInfo partition, PortObjectSpec[] specs) throws InvalidSettingsException;

  protected final native void setWarningMessage(String message);

  protected abstract void saveSettingsTo(NodeSettingsWO settings);

  protected abstract void validateSettings(NodeSettingsRO settings) throws InvalidSettingsException;

  protected abstract void loadValidatedSettingsFrom(NodeSettingsRO settings)
      throws InvalidSettingsException;

  protected abstract void loadInternals(File folder, ExecutionMonitor execution);

  protected abstract void saveInternals(File folder, ExecutionMonitor execution);

  protected abstract void reset();
}

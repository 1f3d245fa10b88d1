package org.fragmine.knime.table;

import org.fragmine.Monitor;
import org.knime.core.data.util.memory.MemoryAlertSystem;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;

/** Passes the library's progress to KNIME, and KNIME's cancel and low-memory signals back. */
public final class KnimeMonitor implements Monitor {
  private final ExecutionMonitor execution;

  public KnimeMonitor(ExecutionMonitor execution) {
    this.execution = execution;
  }

  @Override
  public void progress(double share, String message) {
    execution.setProgress(share, message);
  }

  @Override
  public boolean isCancelled() {
    try {
      execution.checkCanceled();
      return false;
    } catch (CanceledExecutionException e) {
      return true;
    }
  }

  @Override
  public boolean isMemoryLow() {
    return MemoryAlertSystem.getInstance().isMemoryLow();
  }
}

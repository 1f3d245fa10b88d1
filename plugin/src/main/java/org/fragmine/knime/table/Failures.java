package org.fragmine.knime.table;

import java.util.concurrent.CancellationException;
import org.fragmine.FragmineException;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;

/** Turns the library's failures into KNIME's, with the dialog's labels in place of flags. */
public final class Failures {
  /** A node's execution. */
  public interface Execution {
    void run() throws CanceledExecutionException;
  }

  private Failures() {}

  public static void checkSettings(Runnable check) throws InvalidSettingsException {
    try {
      check.run();
    } catch (FragmineException e) {
      throw new InvalidSettingsException(message(e), e);
    }
  }

  public static KNIMEException of(FragmineException failure) {
    return new KNIMEException(message(failure), failure);
  }

  private static String message(FragmineException failure) {
    return Warnings.forDialog(String.valueOf(failure.getMessage()));
  }

  public static void execute(Execution execution)
      throws CanceledExecutionException, KNIMEException {
    try {
      execution.run();
    } catch (FragmineException e) {
      throw of(e);
    } catch (CancellationException e) {
      throw new CanceledExecutionException();
    }
  }
}

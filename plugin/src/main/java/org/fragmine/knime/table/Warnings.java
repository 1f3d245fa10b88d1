package org.fragmine.knime.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.fragmine.internal.option.Options;

/** Gathers what a node has to say, since KNIME shows only the last warning that a node sets. */
public final class Warnings {
  private final List<String> lines = new ArrayList<>();
  private final Consumer<String> node;

  public Warnings(Consumer<String> node) {
    this.node = node;
  }

  /**
   * Rewrites a message of the library: a dialog has labels for flags, and a table rows for lines.
   */
  static String forDialog(String message) {
    return Options.withLabels(message)
        .replaceAll("\\bline (?=[\\d,]+ \\()", "row ")
        .replace("(-Xmx)", "(-Xmx in knime.ini)");
  }

  public void add(String warning) {
    lines.add(forDialog(warning));
    node.accept(String.join("\n", lines));
  }
}

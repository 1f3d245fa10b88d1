package org.fragmine.knime.miner;

import java.util.Locale;
import org.fragmine.FragmentTable;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.VariableType.LongType;

/**
 * The flow variables that tell how a search went. {@code DefaultModel} has no way to set any, so
 * they go straight onto the node's outgoing stack, as {@code NodeModel} would put them.
 */
final class RunVariables {
  private static final String PREFIX = "fragmine.";

  private RunVariables() {}

  /** Lets the dialogs downstream offer the variables before the node has run. */
  static void announce() {
    push("none", 0, 0, 0);
  }

  static void publish(FragmentTable result) {
    result
        .counters()
        .forEach(
            (name, count) ->
                push(
                    new FlowVariable(
                        PREFIX + name.replaceAll("\\W+", "_"), LongType.INSTANCE, count)));
    push(
        result.limit().map(limit -> limit.name().toLowerCase(Locale.ROOT)).orElse("none"),
        result.focusCount(),
        result.complementCount(),
        result.rejected().size());
  }

  private static void push(String limit, int focus, int complement, int rejected) {
    push(new FlowVariable(PREFIX + "rejected_rows", rejected));
    push(new FlowVariable(PREFIX + "complement_rows", complement));
    push(new FlowVariable(PREFIX + "focus_rows", focus));
    push(new FlowVariable(PREFIX + "limit", limit));
  }

  private static void push(FlowVariable variable) {
    MiningNode.current().getOutgoingFlowObjectStack().push(variable);
  }
}

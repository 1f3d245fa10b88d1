package org.fragmine.knime.miner;

import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.OptionalWidget;

/** What an optional count shows when it is first ticked, in place of an invalid 0. */
final class Twenty implements OptionalWidget.DefaultValueProvider<Integer> {
  @Override
  public Integer computeState(NodeParametersInput input) {
    return 20;
  }
}

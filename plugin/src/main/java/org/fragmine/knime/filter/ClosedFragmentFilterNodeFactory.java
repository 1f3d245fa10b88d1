package org.fragmine.knime.filter;

import org.fragmine.knime.table.Failures;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.RequirePorts.PortsAdder;

/** The Closed Fragment Filter node. Workflows store the name of this class. */
public final class ClosedFragmentFilterNodeFactory extends DefaultNodeFactory {
  private static final String DESCRIPTION =
      """
      <p>Removes redundant rows from a table of fragments. A fragment is <i>closed</i> if no \
      larger fragment in this table contains it and has the same supports, and <i>maximal</i> if \
      no larger one contains it at all.</p>
      <p>The table may come from a miner or from another tool, and may have been filtered or \
      sorted. Only its own rows are compared. A SMARTS with logic for which containment cannot \
      be decided is set aside, never guessed at.</p>""";

  public ClosedFragmentFilterNodeFactory() {
    super(
        DefaultNode.create()
            .name("Closed Fragment Filter")
            .icon("filter.png")
            .shortDescription("Keeps the closed or maximal fragments of a table.")
            .fullDescription(DESCRIPTION)
            .sinceVersion(5, 8, 0)
            .ports(ClosedFragmentFilterNodeFactory::ports)
            .model(
                model ->
                    model
                        .parametersClass(FilterParameters.class)
                        .configure(
                            (in, out) ->
                                Failures.checkSettings(() -> FilterNode.configure(in, out)))
                        .execute((in, out) -> Failures.execute(() -> FilterNode.execute(in, out))))
            .nodeType(NodeType.Manipulator)
            .keywords("maximal", "redundant", "substructure", "SMARTS"));
  }

  private static void ports(PortsAdder ports) {
    ports
        .addInputTable("Fragments", "A table with a fragment and its supports in each row.")
        .addOutputTable("Kept fragments", "The closed or maximal rows, with all their columns.")
        .addOutputTable(
            "Absorbed fragments",
            "The other rows, each with the RowID and the text of a kept fragment that absorbs it.")
        .addOutputTable(
            "Rejected rows", "The rows that cannot be read or compared, each with the reason.");
  }
}

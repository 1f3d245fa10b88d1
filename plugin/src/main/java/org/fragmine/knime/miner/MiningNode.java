package org.fragmine.knime.miner;

import org.fragmine.FragmentTable;
import org.fragmine.Molecules;
import org.fragmine.knime.table.Failures;
import org.fragmine.knime.table.KnimeMonitor;
import org.fragmine.knime.table.Rows;
import org.fragmine.knime.table.Warnings;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;
import org.knime.node.DefaultNode;
import org.knime.node.RequirePorts.PortsAdder;

/** What the miners have in common: the ports, the view, and the way from table to tables. */
final class MiningNode {
  private MiningNode() {}

  /** Completes a node whose name and descriptions have been given. */
  static DefaultNode of(
      DefaultNode.RequireSinceVersion described, Class<? extends MiningParameters> parameters) {
    return described
        .sinceVersion(5, 8, 0)
        .ports(MiningNode::ports)
        .model(
            model ->
                model
                    .parametersClass(parameters)
                    .configure((in, out) -> Failures.checkSettings(() -> configure(in, out)))
                    .execute((in, out) -> Failures.execute(() -> execute(in, out))))
        .addView(ReportView::create)
        .nodeType(NodeType.Learner);
  }

  /** Returns the node on whose behalf KNIME is calling. */
  static NativeNodeContainer current() {
    return (NativeNodeContainer) NodeContext.getContext().getNodeContainer();
  }

  private static void ports(PortsAdder ports) {
    ports
        .addInputTable("Molecules", "A table with a molecule in each row.")
        .addOutputTable(
            "Fragments",
            """
            A row for each fragment, with its size and support. <i>smarts</i> is its identity and \
            the pattern to search with; <i>smiles</i> is for reading and drawing.""")
        .addOutputTable("Members", "A row for each fragment in each molecule that contains it.")
        .addOutputTable(
            "Rejected rows",
            "The rows whose molecule or class is missing or unreadable, each with the reason.");
  }

  private static void configure(ConfigureInput in, ConfigureOutput out) {
    MiningParameters parameters = in.getParameters();
    DataTableSpec spec = in.getInTableSpec(0);
    MoleculeColumns.find(spec, parameters, out::setWarningMessage);
    out.setOutSpec(0, new ResultTables(parameters).fragmentSpec());
    out.setOutSpec(1, ResultTables.memberSpec());
    out.setOutSpec(2, Rows.withReason(spec));
    RunVariables.announce();
  }

  private static void execute(ExecuteInput in, ExecuteOutput out)
      throws CanceledExecutionException {
    MiningParameters parameters = in.getParameters();
    BufferedDataTable input = in.getInTable(0);
    ExecutionContext execution = in.getExecutionContext();
    Warnings warnings = new Warnings(out::setWarningMessage);

    Molecules molecules =
        MoleculeColumns.find(input.getDataTableSpec(), parameters, warnings::add)
            .read(input, execution.createSubProgress(0.05));
    FragmentTable result =
        parameters.mine(molecules, new KnimeMonitor(execution.createSubProgress(0.7)));

    ResultTables tables = new ResultTables(parameters);
    out.setOutData(0, tables.fragments(result, execution.createSubExecutionContext(0.1)));
    out.setOutData(1, tables.members(result, execution.createSubExecutionContext(0.1)));
    out.setOutData(
        2, Rows.rejected(input, result.rejected(), execution.createSubExecutionContext(0.05)));
    RunVariables.publish(result);
    result.warnings().forEach(warnings::add);
    if (parameters.output.view) {
      execution.setMessage("Drawing the view");
      out.setInternalData(ReportView.store(result.toHtml(), execution));
    }
  }
}

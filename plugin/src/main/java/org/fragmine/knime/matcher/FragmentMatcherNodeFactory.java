package org.fragmine.knime.matcher;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeView;
import org.knime.core.util.Version;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.NodeDialogFactory;
import org.knime.core.webui.node.dialog.SettingsType;
import org.knime.core.webui.node.dialog.defaultdialog.DefaultNodeDialog;
import org.knime.node.impl.description.DefaultNodeDescriptionUtil;
import org.knime.node.impl.description.PortDescription;

/**
 * The Fragment Matcher node. Workflows store the name of this class.
 *
 * <p>KNIME's public {@code DefaultNodeFactory} streams only nodes with one input and one output. So
 * this node alone is a {@code NodeModel}, and takes its dialog from {@code org.knime.core.webui} as
 * KNIME's own streaming nodes do.
 */
public final class FragmentMatcherNodeFactory extends NodeFactory<NodeModel>
    implements NodeDialogFactory {
  private static final String DESCRIPTION =
      """
      <p>Looks for each fragment of a table in each molecule of another. Use it to flag alerts in \
      new molecules, or to turn mined fragments into features for a model.</p>
      <p>A miner's fragments are matched with the options and ring sizes with which they were \
      mined, so on the mined molecules the node reproduces the supports. Other tools' SMARTS work \
      too. A fragment that cannot be read is left out, with a warning.</p>
      <p>The node uses all processors and constant memory. With <i>Bit vector</i> or <i>Atoms of \
      all fragments</i> it can be streamed.</p>""";

  @Override
  protected NodeDescription createNodeDescription() {
    return DefaultNodeDescriptionUtil.createNodeDescription(
        "Fragment Matcher",
        "matcher.png",
        List.of(
            PortDescription.fixedPort("Fragments", "A table with a SMARTS or SMILES in each row."),
            PortDescription.fixedPort("Molecules", "A table with a molecule in each row.")),
        List.of(
            PortDescription.fixedPort(
                "Matched molecules", "The molecules, with what they contain."),
            PortDescription.fixedPort(
                "Rejected rows",
                "The rows whose molecule is missing or unreadable, each with the reason.")),
        "Flags the fragments of a table in molecules.",
        DESCRIPTION,
        List.of(),
        MatcherParameters.class,
        null,
        null,
        NodeType.Predictor,
        List.of("substructure search", "SMARTS", "fingerprint", "structural alerts", "highlight"),
        new Version(5, 8, 0));
  }

  @Override
  public NodeModel createNodeModel() {
    return new MatcherNodeModel();
  }

  @Override
  public NodeDialog createNodeDialog() {
    return new DefaultNodeDialog(SettingsType.MODEL, MatcherParameters.class);
  }

  // There is no Swing dialog or view.

  @Override
  protected boolean hasDialog() {
    return false;
  }

  @Override
  protected @Nullable NodeDialogPane createNodeDialogPane() {
    return null;
  }

  @Override
  protected int getNrNodeViews() {
    return 0;
  }

  @Override
  public @Nullable NodeView<NodeModel> createNodeView(int index, NodeModel model) {
    return null;
  }
}

package org.fragmine.knime.miner;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;

/** What a miner makes besides the fragments. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Output.class)
final class OutputParameters implements NodeParameters {
  @Widget(title = "Add a picture column", description = "Draws each fragment as a PNG image.")
  boolean pictures = false;

  @Widget(
      title = "List members",
      description =
          """
          Fills the second output, which has a row for each fragment in each molecule. Turn it \
          off to save time and space when there are very many fragments.""",
      advanced = true)
  boolean members = true;

  @Widget(
      title = "Prepare the view",
      description = "Draws the view while the node executes. Turn it off in loops.",
      advanced = true)
  boolean view = true;

  @Widget(
      title = "Structures as strings",
      description = "Writes SMARTS and SMILES into string columns, not KNIME's chemistry types.",
      advanced = true)
  boolean strings = false;
}

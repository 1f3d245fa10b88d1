package org.fragmine.knime.miner;

import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** The Fragment Miner node. Workflows store the name of this class. */
public final class FragmentMinerNodeFactory extends DefaultNodeFactory {
  private static final String DESCRIPTION =
      """
      <p>Finds the connected fragments that many molecules share or, with a class column, those \
      that one class has and the others lack. The search is exact: it reports every fragment \
      that meets the settings, once.</p>
      <p>A fragment's <i>support</i> is the number of rows in which it occurs. Hydrogens, \
      isotopes and stereochemistry are ignored. Fragments grow bond by bond and may hold part of \
      a ring; for whole rings, use the Ring-Aware Fragment Miner.</p>
      <p>The flow variable <tt>fragmine.limit</tt> is <tt>none</tt> if the result is complete. \
      Others count the rows and what the search did.</p>""";

  public FragmentMinerNodeFactory() {
    super(
        MiningNode.of(
                DefaultNode.create()
                    .name("Fragment Miner")
                    .icon("miner.png")
                    .shortDescription("Finds the fragments that molecules have in common.")
                    .fullDescription(DESCRIPTION),
                MinerParameters.class)
            .keywords("substructure", "frequent subgraph", "MoSS", "gSpan", "SMARTS", "alerts"));
  }
}

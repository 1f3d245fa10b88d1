package org.fragmine.knime.miner;

import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** The Ring-Aware Fragment Miner node. Workflows store the name of this class. */
public final class RingAwareFragmentMinerNodeFactory extends DefaultNodeFactory {
  private static final String DESCRIPTION =
      """
      <p>Finds the connected fragments that many molecules share or, with a class column, those \
      that one class has and the others lack. A ring is in a fragment whole or not at all, which \
      gives far fewer fragments than the Fragment Miner does, and ones that a chemist can read. \
      Fused, spiro, bridged and cage systems are exact.</p>
      <p>A fragment's <i>support</i> is the number of rows in which it occurs. Hydrogens, \
      isotopes and stereochemistry are ignored.</p>
      <p>The flow variable <tt>fragmine.limit</tt> is <tt>none</tt> if the result is complete. \
      Others count the rows and what the search did.</p>""";

  public RingAwareFragmentMinerNodeFactory() {
    super(
        MiningNode.of(
                DefaultNode.create()
                    .name("Ring-Aware Fragment Miner")
                    .icon("ring-miner.png")
                    .shortDescription("Finds common fragments, keeping rings whole.")
                    .fullDescription(DESCRIPTION),
                RingMinerParameters.class)
            .keywords("scaffold", "substructure", "MoSS", "SAR", "SMARTS", "structural alerts"));
  }
}

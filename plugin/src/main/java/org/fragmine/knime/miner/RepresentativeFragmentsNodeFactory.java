package org.fragmine.knime.miner;

import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** The Representative Fragments node. Workflows store the name of this class. */
public final class RepresentativeFragmentsNodeFactory extends DefaultNodeFactory {
  private static final String DESCRIPTION =
      """
      <p>Finds the few fragments that describe a set of molecules best: those that shorten its \
      description most when each instance is written as one symbol (Subdue's minimum description \
      length). Large fragments that recur win, so a series gives its scaffold. No minimum support \
      is needed.</p>
      <p>Unlike the miners, this is a beam search: it is quick, but may miss the best fragment. \
      The table gains the columns <i>round</i>, <i>instances</i> and <i>compression</i>.</p>""";

  public RepresentativeFragmentsNodeFactory() {
    super(
        MiningNode.of(
                DefaultNode.create()
                    .name("Representative Fragments")
                    .icon("representatives.png")
                    .shortDescription("Finds the few fragments that best compress the molecules.")
                    .fullDescription(DESCRIPTION),
                RepresentativesParameters.class)
            .keywords("Subdue", "scaffold", "compression", "MDL", "summary", "substructure"));
  }
}

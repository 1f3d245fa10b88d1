package org.fragmine.internal.smarts;

import java.util.Arrays;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.RingSystems;
import org.fragmine.internal.molecule.BondLabel;

/**
 * Adds to a fragment the facts that follow from the others. It then matches the same molecules, and
 * two spellings, such as {@code CN} and {@code C-N}, compare as equal.
 */
final class Implications {
  private Implications() {}

  /** Without ring sizes every cycle is a ring, and so are the fragment's own. */
  static Graph add(Graph fragment, boolean anyCycleIsRing) {
    int[] atoms = new int[fragment.vertexCount()];
    int[] bonds = new int[fragment.edgeCount()];
    Arrays.setAll(atoms, fragment::label);
    Arrays.setAll(bonds, fragment::edgeLabel);
    if (anyCycleIsRing && bonds.length >= atoms.length) {
      RingSystems systems = new RingSystems();
      systems.find(fragment);
      for (int edge = 0; edge < bonds.length; edge++) {
        boolean cyclic = systems.of(fragment.source(edge)) == systems.of(fragment.target(edge));
        bonds[edge] |= cyclic ? Facts.RING_BOND : 0;
      }
    }
    for (int edge = 0; edge < bonds.length; edge++) {
      int ends = atoms[fragment.source(edge)] | atoms[fragment.target(edge)];
      bonds[edge] |= ofBond(ends);
      atoms[fragment.source(edge)] |= ofEnds(bonds[edge]);
      atoms[fragment.target(edge)] |= ofEnds(bonds[edge]);
    }
    return fragment.relabel(vertex -> atoms[vertex], edge -> bonds[edge]);
  }

  private static int ofBond(int ends) {
    return (Facts.has(ends, Facts.ALIPHATIC) ? Facts.notOrder(BondLabel.AROMATIC) : 0)
        | (Facts.has(ends, Facts.CHAIN_ATOM) ? Facts.CHAIN_BOND : 0);
  }

  private static int ofEnds(int bond) {
    return (Facts.has(bond, Facts.order(BondLabel.AROMATIC)) ? Facts.AROMATIC : 0)
        | (Facts.has(bond, Facts.RING_BOND) ? Facts.RING_ATOM : 0);
  }
}

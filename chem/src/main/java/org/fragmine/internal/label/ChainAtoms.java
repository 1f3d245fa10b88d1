package org.fragmine.internal.label;

import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.RingSystems;
import org.fragmine.internal.molecule.AtomLabel;
import org.fragmine.internal.molecule.BondLabel;

/** The atoms of which variable chains are made: each CH2 between two heavy atoms, on no ring. */
public final class ChainAtoms {
  /** Their label, whatever the matching options. No element has this number. */
  public static final int LABEL = AtomLabel.of(126, false, 0);

  /** The same in SMARTS, whether or not a target holds its hydrogens as atoms. */
  public static final String SMARTS = "[CX4H2R0]";

  private static final int CARBON = 6;

  private ChainAtoms() {}

  /**
   * Returns the labelled graph of a molecule, with {@link #LABEL} on its chain atoms.
   *
   * @param hydrogens the number of hydrogens on each atom of the molecule
   */
  public static Graph label(Labeller labeller, Graph molecule, int[] hydrogens) {
    Graph labelled = labeller.label(molecule);
    int[] atoms = labeller.keptAtoms(molecule);
    RingSystems systems = new RingSystems();
    systems.find(molecule);
    return labelled.relabel(
        vertex ->
            hydrogens[atoms[vertex]] == 2 && isLink(molecule, atoms[vertex], systems)
                ? LABEL
                : labelled.label(vertex),
        labelled::edgeLabel);
  }

  /** Tells whether the labels and bonds of a fragment's atom would fit a chain atom too. */
  public static boolean resemble(Graph fragment, int vertex, Matching matching) {
    int element = matching.compares(AtomProperty.ELEMENT) ? CARBON : 0;
    if (fragment.label(vertex) != AtomLabel.of(element, false, 0) || fragment.degree(vertex) > 2) {
      return false;
    }
    for (int i = 0; i < fragment.degree(vertex); i++) {
      int bond = fragment.edgeLabel(fragment.edgeAt(vertex, i));
      if (bond != BondLabel.SINGLE && bond != Labeller.ANY) {
        return false;
      }
    }
    RingSystems systems = new RingSystems();
    systems.find(fragment);
    return !isOnCycle(fragment, vertex, systems);
  }

  private static boolean isLink(Graph molecule, int atom, RingSystems systems) {
    return molecule.label(atom) == AtomLabel.of(CARBON, false, 0)
        && molecule.degree(atom) == 2
        && molecule.edgeLabel(molecule.edgeAt(atom, 0)) == BondLabel.SINGLE
        && molecule.edgeLabel(molecule.edgeAt(atom, 1)) == BondLabel.SINGLE
        && !isOnCycle(molecule, atom, systems);
  }

  /** For an atom of two bonds at most: both are on a cycle, or neither is. */
  private static boolean isOnCycle(Graph graph, int atom, RingSystems systems) {
    return graph.degree(atom) == 2 && systems.of(atom) == systems.of(graph.neighbour(atom, 0));
  }
}

package org.fragmine.internal.molecule;

import static org.fragmine.internal.molecule.Structure.NONE;

import java.util.Arrays;

/**
 * Relates the vertices of a graph, which are the heavy atoms in order, to the atoms of its text.
 */
final class AtomNumbering {
  private AtomNumbering() {}

  /** Returns each heavy atom's index among all atoms, or among those that RDKit keeps. */
  static int[] indices(Structure molecule, boolean asRdkit) {
    int[] indices = new int[molecule.atomCount()];
    int vertices = 0;
    int index = 0;
    for (int atom = 0; atom < indices.length; atom++) {
      if (molecule.element(atom) != Elements.HYDROGEN) {
        indices[vertices++] = index++;
      } else if (!asRdkit || isKeptByRdkit(molecule, atom)) {
        index++;
      }
    }
    return Arrays.copyOf(indices, vertices);
  }

  /** Returns each heavy atom's hydrogens, implicit and explicit. */
  static int[] hydrogens(Structure molecule) {
    int[] counts = indices(molecule, false);
    for (int vertex = 0; vertex < counts.length; vertex++) {
      int atom = counts[vertex];
      counts[vertex] = molecule.hydrogens(atom);
      for (int end = molecule.firstEnd(atom); end != NONE; end = molecule.nextEnd(end)) {
        counts[vertex] += molecule.element(molecule.neighbour(end)) == Elements.HYDROGEN ? 1 : 0;
      }
    }
    return counts;
  }

  /** RDKit removes a hydrogen unless something would be lost with it. */
  private static boolean isKeptByRdkit(Structure molecule, int hydrogen) {
    int end = molecule.firstEnd(hydrogen);
    if (end == NONE || molecule.nextEnd(end) != NONE) {
      return true;
    }
    int partner = molecule.neighbour(end);
    int partnerEnd = molecule.nextEnd(molecule.firstEnd(partner));
    boolean aloneFixesDoubleBond =
        molecule.hasDirectedBond(hydrogen)
            && molecule.hasMultipleBond(partner)
            && partnerEnd != NONE
            && molecule.nextEnd(partnerEnd) == NONE;
    return molecule.isIsotope(hydrogen)
        || molecule.charge(hydrogen) < 0
        || molecule.element(partner) <= Elements.HYDROGEN
        || aloneFixesDoubleBond;
  }
}

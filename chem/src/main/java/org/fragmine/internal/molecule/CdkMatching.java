package org.fragmine.internal.molecule;

import java.util.Arrays;
import java.util.BitSet;
import org.openscience.cdk.graph.Matching;

/**
 * Has CDK find a Kekulé form by Edmonds' matching. It gets atoms and bonds in the order of the
 * text, so where several forms exist it chooses as its own SMILES parser does.
 */
final class CdkMatching {
  private CdkMatching() {}

  /** Gives each needy atom its double bond, or returns false if that is impossible. */
  static boolean match(Structure molecule, boolean[] needy, int[] doubleBond) {
    int[][] partners = new int[molecule.atomCount()][0];
    BitSet atoms = new BitSet();
    for (int atom = 0; atom < partners.length; atom++) {
      atoms.set(atom, needy[atom]);
    }
    for (int bond = 0; bond < molecule.bondCount(); bond++) {
      int source = molecule.source(bond);
      int target = molecule.target(bond);
      if (molecule.isDelocalised(bond) && needy[source] && needy[target]) {
        partners[source] = append(partners[source], target);
        partners[target] = append(partners[target], source);
      }
    }
    Matching matching = Matching.withCapacity(partners.length);
    if (!matching.perfect(partners, atoms)) {
      return false;
    }
    for (int bond = 0; bond < molecule.bondCount(); bond++) {
      int source = molecule.source(bond);
      if (needy[source] && matching.other(source) == molecule.target(bond)) {
        doubleBond[source] = bond;
        doubleBond[molecule.target(bond)] = bond;
      }
    }
    return true;
  }

  private static int[] append(int[] values, int value) {
    int[] longer = Arrays.copyOf(values, values.length + 1);
    longer[values.length] = value;
    return longer;
  }
}

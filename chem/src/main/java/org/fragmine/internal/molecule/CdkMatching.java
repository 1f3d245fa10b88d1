package org.fragmine.internal.molecule;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import org.openscience.cdk.graph.Matching;
import uk.ac.ebi.beam.Graph;

/** The Kekulé forms that {@link Kekuliser} leaves to CDK. Most runs never load this class. */
final class CdkMatching {
  private CdkMatching() {}

  /**
   * Gives each needy atom its double bond by Edmonds' matching, or returns false if none exists.
   */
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

  /**
   * Takes over the double bonds that Beam, CDK's SMILES parser, gives to this text. Changes nothing
   * where Beam reads the text otherwise or not at all, as with a dative bond.
   */
  static void adopt(String smiles, Structure molecule, boolean[] needy, int[] doubleBond) {
    Graph form;
    try {
      form = Graph.fromSmiles(smiles).kekule();
    } catch (IOException | RuntimeException notForBeam) {
      return;
    }
    int[] chosen = new int[molecule.atomCount()];
    Arrays.fill(chosen, Structure.NONE);
    for (int bond = 0; bond < molecule.bondCount() && form.order() == chosen.length; bond++) {
      int source = molecule.source(bond);
      int target = molecule.target(bond);
      if (molecule.isDelocalised(bond)
          && form.adjacent(source, target)
          && form.edge(source, target).bond().order() == 2) {
        chosen[source] = bond;
        chosen[target] = bond;
      }
    }
    for (int atom = 0; atom < chosen.length; atom++) {
      if (needy[atom] == (chosen[atom] == Structure.NONE)) {
        return;
      }
    }
    System.arraycopy(chosen, 0, doubleBond, 0, chosen.length);
  }

  private static int[] append(int[] values, int value) {
    int[] longer = Arrays.copyOf(values, values.length + 1);
    longer[values.length] = value;
    return longer;
  }
}

package org.fragmine.internal.molecule;

import static org.fragmine.internal.molecule.Structure.NONE;

/**
 * Rewrites five-valent nitrogen and the oxo acids of halogens with separated charges, so that both
 * spellings of nitro, N-oxide, nitrone, azide, diazo and perchlorate give one graph.
 *
 * <p>RDKit rewrites these same groups as it reads, so our SMARTS stay exact there for either
 * spelling. It keeps S=O and P=O apart from their charged forms, and therefore so do we.
 */
final class ChargeSeparation {
  private ChargeSeparation() {}

  static void apply(Structure molecule) {
    for (int atom = 0; atom < molecule.atomCount(); atom++) {
      int element = molecule.element(atom);
      if (element == Elements.NITROGEN && molecule.charge(atom) == 0) {
        separateNitrogen(molecule, atom);
      } else if (element >= Elements.CHLORINE && isOxoHalogen(molecule, atom)) {
        for (int end = molecule.firstEnd(atom); end != NONE; end = molecule.nextEnd(end)) {
          if (leadsTo(molecule, end, BondLabel.DOUBLE, Elements.OXYGEN)) {
            separate(molecule, atom, end);
          }
        }
      }
    }
  }

  private static void separateNitrogen(Structure molecule, int atom) {
    // An aromatic nitrogen gets its fifth valence with its double bond in the ring.
    int valence = molecule.bondOrderSum(atom) + molecule.hydrogens(atom);
    if (valence != 5 && !(valence == 4 && molecule.isAromatic(atom))) {
      return;
    }
    for (int end = molecule.firstEnd(atom); end != NONE; end = molecule.nextEnd(end)) {
      if (leadsTo(molecule, end, BondLabel.DOUBLE, Elements.OXYGEN)
          || leadsTo(molecule, end, BondLabel.TRIPLE, Elements.NITROGEN)) {
        separate(molecule, atom, end);
        return;
      }
    }
  }

  private static boolean isOxoHalogen(Structure molecule, int atom) {
    if (Elements.outerElectrons(molecule.element(atom)) != 7 || molecule.charge(atom) != 0) {
      return false;
    }
    for (int end = molecule.firstEnd(atom); end != NONE; end = molecule.nextEnd(end)) {
      if (molecule.element(molecule.neighbour(end)) != Elements.OXYGEN) {
        return false;
      }
    }
    int valence = molecule.bondOrderSum(atom);
    return valence == 3 || valence == 5 || valence == 7;
  }

  private static boolean leadsTo(Structure molecule, int end, int type, int element) {
    int neighbour = molecule.neighbour(end);
    return molecule.type(Structure.bondOf(end)) == type
        && molecule.element(neighbour) == element
        && molecule.charge(neighbour) == 0
        && molecule.bondOrderSum(neighbour) == type;
  }

  private static void separate(Structure molecule, int atom, int end) {
    int bond = Structure.bondOf(end);
    molecule.lowerOrder(bond);
    molecule.setCharge(atom, molecule.charge(atom) + 1);
    molecule.setCharge(molecule.neighbour(end), -1);
  }
}

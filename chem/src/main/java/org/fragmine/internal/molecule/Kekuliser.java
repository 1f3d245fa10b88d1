package org.fragmine.internal.molecule;

import static org.fragmine.internal.molecule.Structure.NONE;

/**
 * Places the double bonds that an aromatic spelling leaves open: a perfect matching of the atoms
 * that lack one valence.
 *
 * <p>An atom with one possible partner takes it, and where none is forced the first bond is tried.
 * That takes linear time and settles nearly every molecule. The rest go to {@link CdkMatching}.
 */
final class Kekuliser {
  /** Beam backtracks, which on a larger conjugated system may not end. */
  private static final int MAX_ATOMS_FOR_BEAM = 100;

  private final Structure molecule;

  /** By atom: whether it needs a double bond. */
  private boolean[] needy = new boolean[0];

  /** By atom: the bond that became its double bond. */
  private int[] doubleBond = new int[0];

  /** By atom: whether all Kekulé forms agree on its double bond. */
  private boolean[] certain = new boolean[0];

  /** Atoms to look at again, as a neighbour was taken. A bond end adds at most one. */
  private int[] pending = new int[0];

  Kekuliser(Structure molecule) {
    this.molecule = molecule;
  }

  /** Finds a Kekulé form and tells whether there is one. */
  boolean match() {
    reset();
    for (int atom = 0; atom < molecule.atomCount(); atom++) {
      if (isOpen(atom) && !settle(atom, true)) {
        return false;
      }
    }
    for (int atom = 0; atom < molecule.atomCount(); atom++) {
      if (isOpen(atom) && !settle(atom, false)) {
        return CdkMatching.match(molecule, needy, doubleBond);
      }
    }
    return true;
  }

  /** Of several Kekulé forms, takes the one that CDK gives to this SMILES. */
  void chooseAsCdkDoes(String smiles) {
    int choices = 0;
    for (int atom = 0; atom < molecule.atomCount(); atom++) {
      choices += needy[atom] && !certain[atom] ? 1 : 0;
    }
    if (choices <= MAX_ATOMS_FOR_BEAM) {
      CdkMatching.adopt(smiles, molecule, needy, doubleBond);
    }
  }

  /** Returns the order, 1 to 3, of a bond in the Kekulé form. */
  int order(int bond) {
    if (molecule.isDelocalised(bond)) {
      return doubleBond[molecule.source(bond)] == bond ? BondLabel.DOUBLE : BondLabel.SINGLE;
    }
    return molecule.type(bond) == Structure.DATIVE ? BondLabel.SINGLE : molecule.type(bond);
  }

  /** Tells whether another Kekulé form may give the bond another order. */
  boolean isChoice(int bond) {
    int source = molecule.source(bond);
    int target = molecule.target(bond);
    return molecule.isDelocalised(bond)
        && needy[source]
        && needy[target]
        && !certain[source]
        && !certain[target];
  }

  /** Tells whether an atom lacks one valence and could make it up with a double bond. */
  boolean isNeedy(int atom) {
    if (!molecule.isAromatic(atom)) {
      return false;
    }
    if (molecule.element(atom) == Elements.UNKNOWN) {
      return !molecule.hasMultipleBond(atom);
    }
    int valence = molecule.bondOrderSum(atom) + molecule.hydrogens(atom);
    return Elements.missingValence(molecule.element(atom), molecule.charge(atom), valence) > 0;
  }

  private void reset() {
    int size = Math.max(molecule.atomCount(), 2 * molecule.bondCount() + 1);
    if (needy.length < size) {
      needy = new boolean[2 * size];
      certain = new boolean[2 * size];
      doubleBond = new int[2 * size];
      pending = new int[2 * size];
    }
    for (int atom = 0; atom < molecule.atomCount(); atom++) {
      needy[atom] = isNeedy(atom);
      certain[atom] = false;
      doubleBond[atom] = NONE;
    }
  }

  private boolean isOpen(int atom) {
    return needy[atom] && doubleBond[atom] == NONE;
  }

  /** Pairs the first atom, if forced or asked to, and then all that this forces. */
  private boolean settle(int first, boolean forcedOnly) {
    pending[0] = first;
    int count = 1;
    while (count > 0) {
      int atom = pending[--count];
      if (!isOpen(atom)) {
        continue;
      }
      int choices = 0;
      int chosen = NONE;
      for (int end = molecule.firstEnd(atom); end != NONE; end = molecule.nextEnd(end)) {
        if (molecule.isDelocalised(Structure.bondOf(end)) && isOpen(molecule.neighbour(end))) {
          choices++;
          chosen = end;
        }
      }
      if (choices == 0) {
        return false;
      }
      if (choices == 1 || (atom == first && !forcedOnly)) {
        count = take(atom, Structure.bondOf(chosen), forcedOnly, count);
        count = take(molecule.neighbour(chosen), Structure.bondOf(chosen), forcedOnly, count);
      }
    }
    return true;
  }

  private int take(int atom, int bond, boolean forced, int count) {
    doubleBond[atom] = bond;
    certain[atom] = forced;
    for (int end = molecule.firstEnd(atom); end != NONE; end = molecule.nextEnd(end)) {
      pending[count++] = molecule.neighbour(end);
    }
    return count;
  }
}

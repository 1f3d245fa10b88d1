package org.fragmine.internal.molecule;

import java.util.Arrays;
import java.util.BitSet;
import org.fragmine.internal.graph.Graph;

/**
 * A molecule on its way from text to graph, with the hydrogens and bond orders that aromaticity
 * depends on. One instance serves many molecules, so reading allocates next to nothing.
 *
 * <p>Bond {@code b} has the ends {@code 2b} and {@code 2b + 1}, and an atom's ends form a list:
 * {@code for (int end = firstEnd(atom); end != NONE; end = nextEnd(end))}.
 */
final class Structure {
  static final int NONE = -1;

  /** A bond type beside those of {@link BondLabel}: left unwritten between aromatic atoms. */
  static final int IMPLIED = 5;

  /** A bond type beside those of {@link BondLabel}: its source gives both electrons. */
  static final int DATIVE = 6;

  /** The most bonds, and the most atoms with explicit hydrogens counted. */
  static final int MAX_PARTS = 3 * Graph.MAX_VERTICES;

  private static final int CAPACITY = 128;

  private int atomCount;
  private int heavyAtomCount;
  private int[] elements = new int[CAPACITY];
  private int[] charges = new int[CAPACITY];
  private int[] hydrogens = new int[CAPACITY];
  private int[] orderSums = new int[CAPACITY];
  private int[] firstEnds = new int[CAPACITY];
  private boolean[] aromatic = new boolean[CAPACITY];
  private final BitSet isotopes = new BitSet();
  private final BitSet directed = new BitSet();

  private int bondCount;
  private int[] types = new int[CAPACITY];
  private int[] atomOfEnd = new int[2 * CAPACITY];
  private int[] nextEnds = new int[2 * CAPACITY];

  void clear() {
    atomCount = 0;
    heavyAtomCount = 0;
    bondCount = 0;
    isotopes.clear();
    directed.clear();
  }

  /** Adds an atom. Its hydrogens may be {@link #NONE}, to be filled in once it has its bonds. */
  int addAtom(int element, boolean isAromatic, int charge, int hydrogenCount)
      throws BadRecordException {
    if (element != Elements.HYDROGEN && ++heavyAtomCount > Graph.MAX_VERTICES) {
      throw new BadRecordException("more than " + Graph.MAX_VERTICES + " heavy atoms");
    }
    requirePossible(charge);
    if (atomCount == elements.length) {
      growAtoms();
    }
    elements[atomCount] = element;
    aromatic[atomCount] = isAromatic;
    charges[atomCount] = charge;
    hydrogens[atomCount] = hydrogenCount;
    orderSums[atomCount] = 0;
    firstEnds[atomCount] = NONE;
    return atomCount++;
  }

  static void requirePossible(int charge) throws BadRecordException {
    if (charge < -AtomLabel.MAX_CHARGE || charge > AtomLabel.MAX_CHARGE) {
      throw new BadRecordException("an atom's charge is beyond " + AtomLabel.MAX_CHARGE);
    }
  }

  /** Adds a bond between two atoms that have none. An aromatic bond makes its atoms aromatic. */
  void addBond(int source, int target, int type) throws BadRecordException {
    if (bondCount == types.length) {
      growBonds();
    }
    types[bondCount] = type;
    link(2 * bondCount, source);
    link(2 * bondCount + 1, target);
    bondCount++;
    if (type == BondLabel.AROMATIC) {
      aromatic[source] = true;
      aromatic[target] = true;
    }
  }

  private void link(int end, int atom) {
    atomOfEnd[end] = atom;
    nextEnds[end] = firstEnds[atom];
    firstEnds[atom] = end;
    orderSums[atom] += order(end);
  }

  private void growAtoms() throws BadRecordException {
    int capacity = grown(atomCount, "atoms");
    elements = Arrays.copyOf(elements, capacity);
    charges = Arrays.copyOf(charges, capacity);
    hydrogens = Arrays.copyOf(hydrogens, capacity);
    orderSums = Arrays.copyOf(orderSums, capacity);
    firstEnds = Arrays.copyOf(firstEnds, capacity);
    aromatic = Arrays.copyOf(aromatic, capacity);
  }

  private void growBonds() throws BadRecordException {
    int capacity = grown(bondCount, "bonds");
    types = Arrays.copyOf(types, capacity);
    atomOfEnd = Arrays.copyOf(atomOfEnd, 2 * capacity);
    nextEnds = Arrays.copyOf(nextEnds, 2 * capacity);
  }

  private static int grown(int count, String parts) throws BadRecordException {
    if (count == MAX_PARTS) {
      throw new BadRecordException("more than " + MAX_PARTS + " " + parts);
    }
    return Math.min(2 * count, MAX_PARTS);
  }

  int atomCount() {
    return atomCount;
  }

  int element(int atom) {
    return elements[atom];
  }

  int charge(int atom) {
    return charges[atom];
  }

  void setCharge(int atom, int charge) {
    charges[atom] = charge;
  }

  /** Returns the hydrogens that are not atoms of their own. */
  int hydrogens(int atom) {
    return hydrogens[atom];
  }

  void setHydrogens(int atom, int count) {
    hydrogens[atom] = count;
  }

  boolean isAromatic(int atom) {
    return aromatic[atom];
  }

  void setAromatic(int atom, boolean isAromatic) {
    aromatic[atom] = isAromatic;
  }

  boolean isIsotope(int atom) {
    return isotopes.get(atom);
  }

  void setIsotope(int atom, boolean isIsotope) {
    isotopes.set(atom, isIsotope);
  }

  /** Tells whether the atom has a bond written as a slash or a backslash. */
  boolean hasDirectedBond(int atom) {
    return directed.get(atom);
  }

  void setDirectedBond(int source, int target) {
    directed.set(source);
    directed.set(target);
  }

  int bondCount() {
    return bondCount;
  }

  int type(int bond) {
    return types[bond];
  }

  /** Says what a bond turned out to be. Valences stay as the text gave them. */
  void setType(int bond, int type) {
    types[bond] = type;
  }

  /** Makes a double bond single, or a triple bond double. */
  void lowerOrder(int bond) {
    types[bond]--;
    orderSums[source(bond)]--;
    orderSums[target(bond)]--;
  }

  /** Tells whether the text left it open if the bond is single or double. */
  boolean isDelocalised(int bond) {
    return types[bond] == BondLabel.AROMATIC || types[bond] == IMPLIED;
  }

  int source(int bond) {
    return atomOfEnd[2 * bond];
  }

  int target(int bond) {
    return atomOfEnd[2 * bond + 1];
  }

  int firstEnd(int atom) {
    return firstEnds[atom];
  }

  int nextEnd(int end) {
    return nextEnds[end];
  }

  static int bondOf(int end) {
    return end >> 1;
  }

  /** Returns the atom at the bond's other end. */
  int neighbour(int end) {
    return atomOfEnd[end ^ 1];
  }

  boolean areBonded(int atom, int other) {
    for (int end = firstEnds[atom]; end != NONE; end = nextEnds[end]) {
      if (neighbour(end) == other) {
        return true;
      }
    }
    return false;
  }

  /** Returns what a bond adds to the valence at this end; a delocalised one counts as single. */
  int order(int end) {
    int type = types[bondOf(end)];
    return type <= BondLabel.TRIPLE ? type : type == DATIVE ? end & 1 : 1;
  }

  /** Returns the sum of {@link #order} over an atom's bonds, as they were written. */
  int bondOrderSum(int atom) {
    return orderSums[atom];
  }

  boolean hasMultipleBond(int atom) {
    for (int end = firstEnds[atom]; end != NONE; end = nextEnds[end]) {
      if (order(end) > 1) {
        return true;
      }
    }
    return false;
  }

  /** Gives each atom whose hydrogens are open as many as its usual valence asks for. */
  void fillHydrogens() {
    for (int atom = 0; atom < atomCount; atom++) {
      if (hydrogens[atom] != NONE) {
        continue;
      }
      int valence = bondOrderSum(atom);
      if (aromatic[atom]) {
        // One valence is kept for the double bond that the atom may get.
        int free = Elements.lowestValence(elements[atom], charges[atom]) - valence;
        hydrogens[atom] = Math.max(0, free > 0 && hasMultipleBond(atom) ? free : free - 1);
      } else {
        hydrogens[atom] = Elements.missingValence(elements[atom], charges[atom], valence);
      }
    }
  }
}

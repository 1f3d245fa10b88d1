package org.fragmine.internal.molecule;

import static org.fragmine.internal.molecule.Structure.NONE;

import java.util.Arrays;

/**
 * Reads a SMILES, up to its first blank, in one pass and without recursion.
 *
 * <p>It is several times faster than CDK's parser on a cold JVM, since it builds no objects and
 * skips stereochemistry. It also reads dative bonds and ring numbers above 99, as RDKit writes
 * them. {@code CdkAgreementTest} holds it to CDK's results.
 */
final class SmilesScanner {
  private static final int UNWRITTEN = 0;
  private static final int DIRECTIONAL = -1;
  private static final int DATIVE_BACKWARD = -2;
  private static final int DOT = -3;

  private final Structure molecule;
  private final SmilesCursor cursor = new SmilesCursor();

  /** The atoms at which the open branches began. */
  private int[] branches = new int[16];

  private int branchCount;

  /** By ring number: the atom that opened it, and the bond written there. */
  private int[] ringAtoms = new int[0];

  private int[] ringBonds = new int[0];
  private int openRings;

  private int previous;
  private int bond;
  private boolean hasWildcard;

  SmilesScanner(Structure molecule) {
    this.molecule = molecule;
  }

  void read(String text) throws BadRecordException {
    cursor.start(text);
    molecule.clear();
    if (openRings > 0) {
      Arrays.fill(ringAtoms, NONE);
    }
    openRings = 0;
    branchCount = 0;
    previous = NONE;
    bond = UNWRITTEN;
    hasWildcard = false;
    while (cursor.hasNext()) {
      readSymbol(cursor.next());
    }
    requireComplete();
    if (hasWildcard) {
      joinWildcardsToAromaticRings();
    }
    for (int i = 0; i < molecule.bondCount(); i++) {
      if (molecule.type(i) == Structure.IMPLIED
          && !(molecule.isAromatic(molecule.source(i))
              && molecule.isAromatic(molecule.target(i)))) {
        molecule.setType(i, BondLabel.SINGLE);
      }
    }
    molecule.fillHydrogens();
  }

  private void readSymbol(char symbol) throws BadRecordException {
    switch (symbol) {
      case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> readRing(symbol - '0');
      case '%' -> readRing(readLongRingNumber());
      case '(' -> openBranch();
      case ')' -> closeBranch();
      case '-' -> setBond(cursor.accept('>') ? Structure.DATIVE : BondLabel.SINGLE);
      case '=' -> setBond(BondLabel.DOUBLE);
      case '#' -> setBond(BondLabel.TRIPLE);
      case ':' -> setBond(BondLabel.AROMATIC);
      case '/', '\\' -> setBond(DIRECTIONAL);
      case '.' -> setBond(DOT);
      case '<' -> {
        cursor.expect('-');
        setBond(DATIVE_BACKWARD);
      }
      case '>' -> throw cursor.error("a reaction arrow, where one molecule is expected");
      case '$' -> throw cursor.error("a quadruple bond, which is not supported");
      case '[' -> attach(SmilesAtoms.readBracketed(cursor, molecule));
      default -> attach(SmilesAtoms.readBare(symbol, cursor, molecule));
    }
  }

  private void setBond(int type) throws BadRecordException {
    // Writers that escape text double the backslash.
    if (bond != UNWRITTEN && !(bond == DIRECTIONAL && type == DIRECTIONAL)) {
      throw cursor.error("two bonds in a row");
    }
    if (previous == NONE) {
      throw cursor.error("a bond before the first atom");
    }
    bond = type;
  }

  private void attach(int atom) throws BadRecordException {
    hasWildcard |= molecule.element(atom) == Elements.UNKNOWN;
    if (previous != NONE && bond != DOT) {
      addBond(previous, atom, bond);
    }
    previous = atom;
    bond = UNWRITTEN;
  }

  private void addBond(int from, int to, int written) throws BadRecordException {
    if (isSpentHydrogen(from) || isSpentHydrogen(to)) {
      throw cursor.error("a hydrogen with two bonds; write ethanol as CCO, not as CH3CH2OH");
    }
    if (written == DIRECTIONAL) {
      molecule.setDirectedBond(from, to);
    }
    if (written == DATIVE_BACKWARD) {
      molecule.addBond(to, from, Structure.DATIVE);
    } else {
      molecule.addBond(from, to, written > UNWRITTEN ? written : Structure.IMPLIED);
    }
  }

  /** A hydrogen without brackets is tolerated, but a formula must not pass for a SMILES. */
  private boolean isSpentHydrogen(int atom) {
    return molecule.element(atom) == Elements.HYDROGEN
        && molecule.hydrogens(atom) == NONE
        && molecule.firstEnd(atom) != NONE;
  }

  private void openBranch() throws BadRecordException {
    if (previous == NONE || bond != UNWRITTEN || cursor.peek() == '(') {
      throw cursor.error("a branch that follows no atom");
    }
    if (branchCount == Structure.MAX_PARTS) {
      throw cursor.error("more than " + Structure.MAX_PARTS + " nested branches");
    }
    if (branchCount == branches.length) {
      branches = Arrays.copyOf(branches, 2 * branchCount);
    }
    branches[branchCount++] = previous;
  }

  private void closeBranch() throws BadRecordException {
    if (branchCount == 0) {
      throw cursor.error("')' closes no branch");
    }
    if (bond != UNWRITTEN) {
      throw cursor.error("a bond leads to no atom");
    }
    previous = branches[--branchCount];
  }

  private int readLongRingNumber() throws BadRecordException {
    boolean enclosed = cursor.accept('(');
    int number = cursor.number(enclosed ? 4 : 2, NONE);
    if (number == NONE) {
      throw cursor.error("'%' without a ring number");
    }
    if (enclosed) {
      cursor.expect(')');
    }
    return number;
  }

  private void readRing(int number) throws BadRecordException {
    if (previous == NONE || bond == DOT) {
      throw cursor.error("a ring number that follows no atom");
    }
    if (number >= ringAtoms.length) {
      int known = ringAtoms.length;
      ringAtoms = Arrays.copyOf(ringAtoms, number + 10);
      ringBonds = Arrays.copyOf(ringBonds, number + 10);
      Arrays.fill(ringAtoms, known, ringAtoms.length, NONE);
    }
    if (ringAtoms[number] == NONE) {
      ringAtoms[number] = previous;
      ringBonds[number] = bond;
      openRings++;
    } else {
      closeRing(number);
    }
    bond = UNWRITTEN;
  }

  private void closeRing(int number) throws BadRecordException {
    int first = ringAtoms[number];
    if (first == previous || molecule.areBonded(previous, first)) {
      throw cursor.error("ring " + number + " closes on an atom's own bond");
    }
    int opening = ringBonds[number];
    int closing =
        bond == Structure.DATIVE
            ? DATIVE_BACKWARD
            : bond == DATIVE_BACKWARD ? Structure.DATIVE : bond;
    boolean saidAtOpening = opening != UNWRITTEN && opening != DIRECTIONAL;
    if (saidAtOpening && closing != UNWRITTEN && closing != DIRECTIONAL && closing != opening) {
      throw cursor.error("ring " + number + " opens and closes with different bonds");
    }
    addBond(first, previous, saidAtOpening ? opening : closing);
    ringAtoms[number] = NONE;
    openRings--;
  }

  private void requireComplete() throws BadRecordException {
    if (molecule.atomCount() == 0) {
      throw new BadRecordException("no structure");
    }
    if (branchCount > 0) {
      throw new BadRecordException("invalid SMILES: a branch lacks its ')'");
    }
    if (bond != UNWRITTEN && bond != DOT) {
      throw cursor.error("a bond leads to no atom");
    }
    for (int number = 0; openRings > 0; number++) {
      if (ringAtoms[number] != NONE) {
        throw new BadRecordException("invalid SMILES: ring " + number + " is never closed");
      }
    }
  }

  /** A wildcard has no lower case, so it counts as aromatic between two aromatic atoms. */
  private void joinWildcardsToAromaticRings() {
    for (int atom = 0; atom < molecule.atomCount(); atom++) {
      int aromatic = 0;
      for (int end = molecule.firstEnd(atom); end != NONE; end = molecule.nextEnd(end)) {
        if (molecule.isDelocalised(Structure.bondOf(end))
            && molecule.isAromatic(molecule.neighbour(end))) {
          aromatic++;
        }
      }
      if (aromatic >= 2 && molecule.element(atom) == Elements.UNKNOWN) {
        molecule.setAromatic(atom, true);
      }
    }
  }
}

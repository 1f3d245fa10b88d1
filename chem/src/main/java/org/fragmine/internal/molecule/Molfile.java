package org.fragmine.internal.molecule;

import static org.fragmine.internal.molecule.Structure.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Reads the atoms, charges and bonds of a connection table (BIOVIA, CTfile Formats).
 *
 * <p>It looks at nothing else, so coordinates, stereo marks and a missing header line or version
 * tag cannot fail a record, as they do in CDK's readers. {@code CdkAgreementTest} holds it to CDK's
 * results on files that both accept.
 */
public final class Molfile {
  private static final int HYDROGEN_BOND = 10;
  private static final int COORDINATION_BOND = 9;
  private static final int NO_VALENCE = 15;

  private final Structure molecule;
  private final List<int[]> valences = new ArrayList<>();
  private final List<int[]> radicals = new ArrayList<>();

  private Molfile(Structure molecule) {
    this.molecule = molecule;
  }

  /** Tells whether a line gives the numbers of atoms and bonds, and so begins a table. */
  private static boolean isCountsLine(String line, String nextLine) {
    return hasVersionTag(line) || V2000.isUntaggedCountsLine(line, nextLine);
  }

  /** Tells whether a line is a counts line that says so. */
  public static boolean hasVersionTag(String line) {
    String text = line.strip();
    return (text.regionMatches(true, text.length() - 5, "V2000", 0, 5) || isV3000(text))
        && V2000.hasCounts(text);
  }

  private static boolean isV3000(String text) {
    return text.regionMatches(true, text.length() - 5, "V3000", 0, 5);
  }

  static void read(String text, Structure molecule) throws BadRecordException {
    List<String> lines = text.lines().toList();
    int counts = countsLine(lines);
    if (counts == NONE) {
      throw error("it has no counts line");
    }
    molecule.clear();
    Molfile table = new Molfile(molecule);
    if (isV3000(lines.get(counts).strip())) {
      V3000.read(lines.subList(counts + 1, lines.size()), table);
    } else {
      V2000.read(lines.subList(counts, lines.size()), table);
    }
    table.finish();
  }

  /** Returns the index of the counts line, or -1. It is 3 unless blank lines were lost or added. */
  public static int countsLine(List<String> lines) {
    if (lines.size() > 4 && isCountsLine(lines.get(3), lines.get(4))) {
      return 3;
    }
    for (int i = 0; i < lines.size(); i++) {
      if (isCountsLine(lines.get(i), i + 1 < lines.size() ? lines.get(i + 1) : "")) {
        return i;
      }
    }
    return NONE;
  }

  static BadRecordException error(String problem) {
    return new BadRecordException("invalid molfile: " + problem);
  }

  int atomCount() {
    return molecule.atomCount();
  }

  int addAtom(String symbol, int charge) throws BadRecordException {
    int atom = molecule.addAtom(element(symbol), false, charge, NONE);
    molecule.setIsotope(atom, symbol.equals("D") || symbol.equals("T"));
    return atom;
  }

  void setIsotope(int atom) {
    molecule.setIsotope(atom, true);
  }

  private int element(String symbol) throws BadRecordException {
    int element = Elements.number(symbol);
    if (element < 0 && symbol.length() == 2) {
      element = Elements.number(symbol.charAt(0) + symbol.substring(1).toLowerCase(Locale.ROOT));
    }
    if (element >= 0) {
      return element;
    } else if (symbol.equals("D") || symbol.equals("T")) {
      return Elements.HYDROGEN;
    } else if (symbol.matches("R[#0-9]*|[AQX]")) {
      return Elements.UNKNOWN;
    }
    String shown = symbol.substring(0, Math.min(symbol.length(), 20));
    throw error("atom " + (atomCount() + 1) + " is '" + shown + "', which is no element");
  }

  void setCharge(int atom, int charge) throws BadRecordException {
    Structure.requirePossible(charge);
    molecule.setCharge(atom, charge);
  }

  /** Notes a radical: 1 and 3 are a singlet and a triplet, 2 a doublet. */
  void setRadical(int atom, int multiplicity) {
    if (multiplicity > 0) {
      radicals.add(new int[] {atom, multiplicity == 2 ? 1 : 2});
    }
  }

  /** Takes back the charges and radicals of the atom lines, which property lines supersede. */
  void clearCharges() {
    radicals.clear();
    for (int atom = 0; atom < atomCount(); atom++) {
      molecule.setCharge(atom, 0);
    }
  }

  /** Notes a stated valence; 0 states none. */
  void setValence(int atom, int valence) {
    if (valence != 0) {
      valences.add(new int[] {atom, valence >= NO_VALENCE ? 0 : valence});
    }
  }

  /** Adds a bond between atoms that count from 0. */
  void addBond(int source, int target, int type) throws BadRecordException {
    String problem = null;
    if (Math.min(source, target) < 0 || Math.max(source, target) >= atomCount()) {
      problem = "names an atom that the table lacks";
    } else if (source == target) {
      problem = "joins an atom to itself";
    } else if (molecule.areBonded(source, target)) {
      problem = "is given twice";
    } else if (type >= BondLabel.SINGLE && type <= BondLabel.AROMATIC) {
      molecule.addBond(source, target, type);
    } else if (type == COORDINATION_BOND) {
      molecule.addBond(source, target, Structure.DATIVE);
    } else if (type != HYDROGEN_BOND) {
      problem = "has type " + type + ", which is a query or unknown; give it an order";
    }
    if (problem != null) {
      throw error("bond " + (molecule.bondCount() + 1) + " " + problem);
    }
  }

  private void finish() throws BadRecordException {
    if (atomCount() == 0) {
      throw new BadRecordException("no structure");
    }
    molecule.fillHydrogens();
    for (int[] radical : radicals) {
      molecule.setHydrogens(radical[0], Math.max(0, molecule.hydrogens(radical[0]) - radical[1]));
    }
    for (int[] valence : valences) {
      int atom = valence[0];
      if (!molecule.isAromatic(atom)) {
        molecule.setHydrogens(atom, Math.max(0, valence[1] - molecule.bondOrderSum(atom)));
      }
    }
  }
}

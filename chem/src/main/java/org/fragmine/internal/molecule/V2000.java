package org.fragmine.internal.molecule;

import java.util.List;

/** The fixed columns of a V2000 connection table, read so that a shifted line does no harm. */
final class V2000 {
  private static final int SYMBOL_COLUMN = 31;
  private static final int DOUBLET_CODE = 4;

  private V2000() {}

  static boolean hasCounts(String line) {
    int[] counts = new Words(line, 0).nextPair();
    return counts[0] >= 0 && counts[1] >= 0;
  }

  static boolean isUntaggedCountsLine(String line, String nextLine) {
    return hasCounts(line) && (symbolColumn(nextLine) >= 0 || line.startsWith("  0  0"));
  }

  /** Reads the table whose counts line comes first. */
  static void read(List<String> lines, Molfile table) throws BadRecordException {
    int[] counts = new Words(lines.get(0), 0).nextPair();
    int atoms = counts[0];
    int bonds = counts[1];
    for (int i = 1; i <= atoms; i++) {
      if (i >= lines.size() || symbolColumn(lines.get(i)) < 0) {
        throw shortfall(atoms, "atoms", i);
      }
      readAtom(lines.get(i), table);
    }
    for (int i = 1; i <= bonds; i++) {
      if (atoms + i >= lines.size() || !isBond(lines.get(atoms + i))) {
        throw shortfall(bonds, "bonds", i);
      }
      Words words = new Words(lines.get(atoms + i), 0);
      int[] ends = words.nextPair();
      table.addBond(ends[0] - 1, ends[1] - 1, words.nextInt());
    }
    List<String> rest = lines.subList(1 + atoms + bonds, lines.size());
    if (!rest.isEmpty() && (isBond(rest.get(0)) || symbolColumn(rest.get(0)) >= 0)) {
      throw Molfile.error("it has more atoms or bonds than its counts line says");
    }
    readProperties(rest, table);
  }

  private static BadRecordException shortfall(int count, String parts, int missing) {
    return Molfile.error(
        "the counts line says " + count + " " + parts + ", but only " + (missing - 1) + " follow");
  }

  private static boolean isBond(String line) {
    Words words = new Words(line, 0);
    int[] ends = words.nextPair();
    return ends[0] >= 0 && ends[1] >= 0 && words.nextInt() >= 0;
  }

  /** Returns where the element stands, after three coordinates, or -1 if this is no atom line. */
  private static int symbolColumn(String line) {
    if (line.length() > SYMBOL_COLUMN
        && line.charAt(SYMBOL_COLUMN - 1) == ' '
        && line.charAt(SYMBOL_COLUMN - 6) == '.'
        && startsSymbol(line.charAt(SYMBOL_COLUMN))) {
      return SYMBOL_COLUMN;
    }
    int digits = 0;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (startsSymbol(c)) {
        return digits >= 3 && line.charAt(i - 1) <= ' ' ? i : -1;
      }
      digits += Character.isDigit(c) ? 1 : 0;
    }
    return -1;
  }

  private static boolean startsSymbol(char c) {
    return (c >= 'A' && c <= 'Z') || c == '*';
  }

  private static void readAtom(String line, Molfile table) throws BadRecordException {
    Words words = new Words(line, symbolColumn(line));
    String symbol = words.next();
    words.next();
    // The codes 1 to 7 stand for +3 down to -3, with a radical in the place of 0.
    int code = words.nextIntOrZero();
    int atom = table.addAtom(symbol, code >= 1 && code <= 7 ? DOUBLET_CODE - code : 0);
    table.setRadical(atom, code == DOUBLET_CODE ? 2 : 0);
    for (int stereoAndQueryFields = 0; stereoAndQueryFields < 3; stereoAndQueryFields++) {
      words.next();
    }
    table.setValence(atom, words.nextIntOrZero());
  }

  private static void readProperties(List<String> lines, Molfile table) throws BadRecordException {
    boolean superseded = false;
    for (String line : lines) {
      Words words = new Words(line, 0);
      String property = words.next().equals("M") ? words.next() : "";
      if (property.equals("END") || line.startsWith(">")) {
        return;
      }
      if (property.equals("CHG") || property.equals("RAD")) {
        if (!superseded) {
          table.clearCharges();
          superseded = true;
        }
        readValues(property, words, table);
      } else if (property.equals("ISO")) {
        readValues(property, words, table);
      }
    }
  }

  private static void readValues(String property, Words words, Molfile table)
      throws BadRecordException {
    for (int count = words.nextInt(); count > 0; count--) {
      int number = words.nextInt();
      int value = words.nextInt();
      if (number < 1 || number > table.atomCount() || value == Words.NO_INT) {
        throw Molfile.error("its 'M  " + property + "' line is cut off or names an unknown atom");
      } else if (property.equals("CHG")) {
        table.setCharge(number - 1, value);
      } else if (property.equals("ISO")) {
        table.setIsotope(number - 1);
      } else {
        table.setRadical(number - 1, value);
      }
    }
  }
}

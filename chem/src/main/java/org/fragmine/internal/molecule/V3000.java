package org.fragmine.internal.molecule;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The blocks of a V3000 connection table. */
final class V3000 {
  private static final String TAG = "V30";

  private final Molfile table;
  private final Map<Integer, Integer> atomOfIndex = new HashMap<>();
  private String block = "";
  private int statedAtoms;
  private int statedBonds;
  private int bonds;

  private V3000(Molfile table) {
    this.table = table;
  }

  /** Reads the first table in the lines that follow the counts line. */
  static void read(List<String> lines, Molfile table) throws BadRecordException {
    V3000 reader = new V3000(table);
    StringBuilder entry = new StringBuilder();
    for (String line : lines) {
      int tag = line.indexOf(TAG);
      if (tag < 0) {
        continue;
      }
      String text = line.stripTrailing();
      int start = Math.min(tag + TAG.length() + 1, text.length());
      boolean continued = text.endsWith("-") && start < text.length();
      entry.append(text, start, text.length() - (continued ? 1 : 0));
      if (!continued) {
        if (!reader.readEntry(new Words(entry.toString(), 0))) {
          reader.requireCounts();
          return;
        }
        entry.setLength(0);
      }
    }
    throw Molfile.error("it is cut off before 'END CTAB'");
  }

  /** Reads one entry and tells whether more follow. */
  private boolean readEntry(Words words) throws BadRecordException {
    String first = words.next();
    if (first.equals("BEGIN")) {
      block = words.next();
    } else if (first.equals("END")) {
      block = "";
      return !words.next().equals("CTAB");
    } else if (first.equals("COUNTS")) {
      statedAtoms = words.nextIntOrZero();
      statedBonds = words.nextIntOrZero();
    } else if (block.equals("ATOM")) {
      readAtom(Words.toInt(first), words);
    } else if (block.equals("BOND")) {
      int type = words.nextIntOrZero();
      int source = atomOfIndex.getOrDefault(words.nextInt(), Structure.NONE);
      table.addBond(source, atomOfIndex.getOrDefault(words.nextInt(), Structure.NONE), type);
      bonds++;
    }
    return true;
  }

  private void readAtom(int index, Words words) throws BadRecordException {
    int atom = table.addAtom(words.next().replace("\"", ""), 0);
    if (index < 0 || atomOfIndex.put(index, atom) != null) {
      throw Molfile.error("atom " + (atom + 1) + " has no number of its own");
    }
    for (String word = words.next(); !word.isEmpty(); word = words.next()) {
      int value = Words.toInt(word.substring(word.indexOf('=') + 1));
      if (word.startsWith("CHG=")) {
        table.setCharge(atom, value);
      } else if (word.startsWith("MASS=")) {
        table.setIsotope(atom);
      } else if (word.startsWith("RAD=")) {
        table.setRadical(atom, value);
      } else if (word.startsWith("VAL=") && value != Words.NO_INT) {
        table.setValence(atom, value);
      }
    }
  }

  private void requireCounts() throws BadRecordException {
    if (statedAtoms != table.atomCount() || statedBonds != bonds) {
      throw Molfile.error(
          "COUNTS says %d atoms and %d bonds, but %d and %d follow"
              .formatted(statedAtoms, statedBonds, table.atomCount(), bonds));
    }
  }
}

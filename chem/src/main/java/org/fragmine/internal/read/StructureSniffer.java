package org.fragmine.internal.read;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.molecule.AromaticityModel;
import org.fragmine.internal.molecule.AtomLabel;
import org.fragmine.internal.molecule.BadRecordException;
import org.fragmine.internal.molecule.MoleculeParser;
import org.fragmine.internal.molecule.Notation;
import org.jspecify.annotations.Nullable;

/** Tells structures from the other cells of a table, many of which are valid SMILES by chance. */
final class StructureSniffer {
  private static final int MAX_REMEMBERED = 10_000;

  private final MoleculeParser parser = new MoleculeParser(AromaticityModel.AS_WRITTEN);
  private final Map<String, Boolean> remembered = new HashMap<>();
  private final @Nullable Predicate<String> isFragment;

  /** Looks for molecules. */
  StructureSniffer() {
    this.isFragment = null;
  }

  /** Looks for fragments too, in cells that pass the test and under "smarts" or "code". */
  StructureSniffer(Predicate<String> isFragment) {
    this.isFragment = isFragment;
  }

  /** Tells whether a cell is the plain name of a structure column. */
  boolean isStructureName(String cell) {
    return ColumnNames.isPlainStructure(cell)
        || (isFragment != null
            && (Text.key(cell).equals("smarts") || Text.key(cell).equals("code")));
  }

  boolean hasStructureName(Row row) {
    for (String cell : row.cells()) {
      if (isStructureName(cell)) {
        return true;
      }
    }
    return false;
  }

  boolean hasStructure(Row row) {
    for (String cell : row.cells()) {
      if (isStructure(cell)) {
        return true;
      }
    }
    return false;
  }

  boolean hasConvincingStructure(Row row) {
    return row.cells().stream().anyMatch(this::isConvincing);
  }

  /** Tells whether the whole cell is a molfile, or a SMILES with at most a CXSMILES layer. */
  boolean isStructure(String cell) {
    Boolean known = remembered.get(cell);
    if (known == null) {
      known = isMolecule(cell) || (isFragment != null && !cell.isEmpty() && isFragment.test(cell));
      if (remembered.size() < MAX_REMEMBERED) {
        remembered.put(cell, known);
      }
    }
    return known;
  }

  private boolean isMolecule(String cell) {
    if (Notation.of(cell) == Notation.MOLFILE) {
      return cell.contains("M  END");
    }
    int end = Text.wordEnd(cell, 0);
    boolean hasLayer = cell.startsWith("|", Text.wordStart(cell, end)) && cell.endsWith("|");
    return (end == cell.length() || hasLayer) && !isWord(cell) && elements(cell).length > 0;
  }

  /** Tells whether a cell is a structure, and too long for a code such as the class CI or N. */
  boolean isConvincing(String cell) {
    return cell.length() > 2 && isStructure(cell);
  }

  /** Tells whether two cells could be spellings of one molecule. */
  boolean haveSameAtoms(String smiles, String other) {
    return Arrays.equals(elements(smiles), elements(other));
  }

  /** A word such as "ID" or "No" is SMILES only by bare hydrogens or aromatic atoms in no ring. */
  private static boolean isWord(String cell) {
    boolean suspect = false;
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (!Character.isLetter(c)) {
        return false;
      }
      suspect |= "HDbcnops".indexOf(c) >= 0;
    }
    return suspect;
  }

  /** Returns the sorted heavy elements of a SMILES, or none if it is invalid. */
  private int[] elements(String smiles) {
    try {
      Graph graph = parser.parse(smiles, Notation.SMILES);
      int[] elements = new int[graph.vertexCount()];
      for (int vertex = 0; vertex < elements.length; vertex++) {
        elements[vertex] = AtomLabel.element(graph.label(vertex));
      }
      Arrays.sort(elements);
      return elements;
    } catch (BadRecordException e) {
      return new int[0];
    }
  }
}

package org.fragmine.internal.read;

import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.molecule.BadRecordException;
import org.fragmine.internal.molecule.MoleculeParser;
import org.fragmine.internal.molecule.Notation;
import org.jspecify.annotations.Nullable;

/**
 * One row of the input. A molecule stays text until a query says how to read it.
 *
 * @param line where the record starts, from 1; for a broken graph, the line at fault
 * @param id its name, or else its record number from 1
 * @param structure the text of a molecule; for a broken record, the text at fault
 * @param classValue the trimmed class value; null if it has none, or no class was asked for
 * @param problem why the record is broken, if its reader could tell
 * @param graph the labelled graph of a sound {@link Notation#GRAPH} record
 */
public record InputRecord(
    int line,
    String id,
    String structure,
    Notation notation,
    @Nullable String classValue,
    @Nullable String problem,
    @Nullable Graph graph) {

  /** Returns the record of a SMILES or a molfile. A blank class value counts as none. */
  public static InputRecord of(int line, String id, String structure, @Nullable String classValue) {
    String value = classValue == null ? "" : Text.trim(classValue);
    return new InputRecord(
        line, id, structure, Notation.of(structure), value.isEmpty() ? null : value, null, null);
  }

  static InputRecord broken(int line, String id, String text, Notation notation, String problem) {
    return new InputRecord(line, id, Text.shortened(text, 1000), notation, null, problem, null);
  }

  /** Returns the molecule's graph, or the labelled graph. */
  public Graph toGraph(MoleculeParser parser) throws BadRecordException {
    if (problem != null) {
      throw new BadRecordException(problem);
    }
    return graph != null ? graph : parser.parse(structure, notation);
  }
}

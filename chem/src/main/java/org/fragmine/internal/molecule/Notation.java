package org.fragmine.internal.molecule;

/** The language in which a record gives its structure. */
public enum Notation {
  SMILES,
  /** A connection table, V2000 or V3000, as in a molfile or one record of an SD file. */
  MOLFILE,
  /** A labelled graph, which its reader has already parsed. */
  GRAPH;

  /** Tells a molfile from a SMILES, which never has a second line. */
  public static Notation of(String text) {
    boolean breaks = text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0;
    return breaks && text.strip().lines().count() > 1 ? MOLFILE : SMILES;
  }
}

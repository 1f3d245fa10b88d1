package org.fragmine.internal.fragments;

/** The language of a fragment column. */
public enum FragmentNotation {
  SMARTS,
  SMILES,
  /** The code of a labelled graph. */
  CODE
}

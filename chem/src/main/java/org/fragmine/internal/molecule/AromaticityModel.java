package org.fragmine.internal.molecule;

/** How a molecule's aromatic atoms and bonds are decided. */
public enum AromaticityModel {
  /** Perceived afresh by CDK's Daylight model, so that all spellings give one graph. */
  DAYLIGHT,
  /** Taken from the text and not checked, so that an open fragment such as {@code cc} is read. */
  AS_WRITTEN
}

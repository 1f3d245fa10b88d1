package org.fragmine.internal.smarts;

import java.util.ArrayList;
import java.util.BitSet;
import org.fragmine.internal.match.Occurrences;
import org.fragmine.internal.molecule.BadRecordException;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.isomorphism.Pattern;
import org.openscience.cdk.isomorphism.matchers.QueryAtomContainer;
import org.openscience.cdk.smarts.Smarts;
import org.openscience.cdk.smarts.SmartsResult;

/** Any SMARTS, matched by CDK. Stereochemistry is ignored, as everywhere. Threads may share it. */
public final class CdkSmarts {
  /** CDK's parser and matcher recurse, and no published alert comes near this. */
  private static final int MAX_LENGTH = 10_000;

  private static final java.util.regex.Pattern HYDROGEN_ATOM =
      java.util.regex.Pattern.compile("(?<!!)#1(?!\\d)|\\[H[+-]?]");
  private static final java.util.regex.Pattern ISOTOPE =
      java.util.regex.Pattern.compile("[\\[,;&][1-9]\\d*[A-Za-z#*]");

  private final Pattern pattern;
  private final boolean needsHydrogenAtoms;

  private CdkSmarts(IAtomContainer query, boolean needsHydrogenAtoms) {
    pattern = Pattern.findSubstructure(query);
    this.needsHydrogenAtoms = needsHydrogenAtoms;
  }

  /** Reads a SMARTS, up to its first blank. */
  public static CdkSmarts parse(String text) throws BadRecordException {
    String smarts = text.split("\\s", 2)[0];
    if (smarts.length() > MAX_LENGTH) {
      throw new BadRecordException("a SMARTS of more than " + MAX_LENGTH + " characters");
    }
    if (smarts.contains(">")) {
      throw new BadRecordException("a reaction or a dative bond, where a fragment is expected");
    }
    IAtomContainer query = query(smarts);
    if (ISOTOPE.matcher(smarts).find()) {
      throw new BadRecordException("it asks for an isotope, and isotopes are ignored");
    }
    query.setStereoElements(new ArrayList<>());
    return new CdkSmarts(query, HYDROGEN_ATOM.matcher(smarts).find());
  }

  private static IAtomContainer query(String smarts) throws BadRecordException {
    try {
      IAtomContainer query = new QueryAtomContainer(null);
      SmartsResult result = Smarts.parseToResult(query, smarts);
      if (!result.ok()) {
        throw new BadRecordException("invalid SMARTS: " + result.getMessage());
      }
      if (query.isEmpty()) {
        throw new BadRecordException("invalid SMARTS: it has no atom");
      }
      return query;
    } catch (RuntimeException | StackOverflowError e) {
      // CDK's parser runs off the end of some malformed texts.
      throw new BadRecordException("invalid SMARTS");
    }
  }

  /**
   * Returns the occurrences among the given atoms; all of them, or just the first. Hydrogen atoms
   * are left out of them.
   */
  public Occurrences find(CdkMolecule molecule, BitSet atoms, boolean all) {
    Occurrences found = new Occurrences();
    for (int[] embedding : pattern.matchAll(molecule.container(needsHydrogenAtoms))) {
      BitSet place = new BitSet();
      for (int atom : embedding) {
        place.set(molecule.heavyAtom(atom));
      }
      if (place.stream().allMatch(atoms::get) && !(found.add(place) && all)) {
        break;
      }
    }
    return found;
  }
}

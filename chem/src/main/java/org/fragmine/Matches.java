package org.fragmine;

import java.util.BitSet;
import java.util.Objects;
import org.fragmine.internal.matching.Hits;
import org.fragmine.internal.matching.Screen;
import org.fragmine.internal.molecule.BadRecordException;
import org.fragmine.internal.read.InputRecord;
import org.jspecify.annotations.Nullable;

/**
 * The fragments that one molecule has, each given by its position in {@link FragmentMatcher#ids}.
 * Counts and atoms take a longer search, which runs when they are first asked for.
 */
public final class Matches {
  private final Screen screen;
  private final InputRecord record;
  private final BitSet present;
  private @Nullable Hits located;

  Matches(Screen screen, InputRecord record, Hits hits) {
    this.screen = screen;
    this.record = record;
    present = hits.present();
  }

  /** Returns the positions of the fragments that occur. */
  public BitSet bits() {
    return (BitSet) present.clone();
  }

  /** Tells whether a fragment occurs. */
  public boolean contains(int fragment) {
    return present.get(Objects.checkIndex(fragment, screen.size()));
  }

  /** Returns the number of different sets of atoms that a fragment lies on, up to 100,000. */
  public int count(int fragment) {
    return contains(fragment) ? located().count(fragment) : 0;
  }

  /**
   * Returns the atoms of all of a fragment's occurrences, ascending. They are numbered as RDKit
   * numbers them: from 0 in the order of the text, without the hydrogens that it removes.
   */
  public int[] atoms(int fragment) {
    return contains(fragment) ? located().atoms(fragment).clone() : new int[0];
  }

  private synchronized Hits located() {
    try {
      if (located == null) {
        located = screen.match(record, true);
      }
      return located;
    } catch (BadRecordException e) {
      throw new IllegalStateException("the molecule was read before", e);
    }
  }
}

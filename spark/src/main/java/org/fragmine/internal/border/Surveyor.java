package org.fragmine.internal.border;

import java.util.Arrays;
import java.util.List;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.RingRange;
import org.fragmine.internal.match.PrefixTree;
import org.fragmine.internal.match.Walk;
import org.jspecify.annotations.Nullable;

/**
 * Counts fragments and all of their extensions in one part of the molecules, which stream by. The
 * cost is linear in the fragments' embeddings; memory does not depend on the number of molecules.
 */
public final class Surveyor {
  private final List<Graph> fragments;

  /** The tree holds the fragments from this index on: all but the empty one. */
  private final int first;

  private final Walk walk;
  private final ExtensionKeys keys = new ExtensionKeys();
  private final Surroundings around;
  private final Ledger[] ledgers;
  private int row;

  /** Takes fragments of which only the first may be empty. */
  public Surveyor(List<Graph> fragments, @Nullable RingRange rings) {
    this.fragments = fragments;
    first = fragments.get(0).vertexCount() == 0 ? 1 : 0;
    walk = Walk.upToTwins(PrefixTree.withAllEmbeddings(fragments.subList(first, fragments.size())));
    around = new Surroundings(walk, keys, rings);
    ledgers = new Ledger[fragments.size()];
    Arrays.setAll(ledgers, index -> new Ledger());
  }

  /** Counts a labelled molecule. */
  public void add(Graph molecule, boolean inFocus) {
    row++;
    around.enter(molecule);
    if (first == 1) {
      around.scanAtoms();
      ledgers[0].count(around, row, inFocus);
    }
    walk.run(
        molecule,
        index -> {
          Ledger ledger = ledgers[first + index];
          around.scan(fragments.get(first + index).vertexCount());
          ledger.narrowPerfect(around);
          ledger.count(around, row, inFocus);
        });
  }

  /** Tells whether any molecule had the fragment. */
  public boolean found(int fragment) {
    return !ledgers[fragment].isEmpty();
  }

  /** Returns the counts of a fragment that was found, for {@link Totals#add}. */
  public int[] counts(int fragment) {
    return ledgers[fragment].pack(keys);
  }
}

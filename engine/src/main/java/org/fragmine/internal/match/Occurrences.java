package org.fragmine.internal.match;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/** The places of one fragment in one host. Embeddings onto the same vertices are one place. */
public final class Occurrences {
  /** Counting ends here, since equal branches can have more subsets than memory holds. */
  public static final int LIMIT = 100_000;

  private final Set<BitSet> places = new HashSet<>();
  private final BitSet covered = new BitSet();

  /** Adds the vertices of an embedding, and tells whether more are wanted. */
  public boolean add(BitSet vertices) {
    if (places.add(vertices)) {
      covered.or(vertices);
    }
    return places.size() < LIMIT;
  }

  public int count() {
    return places.size();
  }

  /** Returns the vertices that lie in any place, ascending. */
  public int[] vertices() {
    return covered.stream().toArray();
  }
}

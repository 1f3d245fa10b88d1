package org.fragmine.internal.match;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.fragmine.internal.graph.Graph;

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

  /** Returns the places at which the host has no edge beyond the fragment's own. */
  public Occurrences induced(Graph host, Graph fragment) {
    Occurrences induced = new Occurrences();
    for (BitSet place : places) {
      int edges = 0;
      for (int edge = 0; edge < host.edgeCount(); edge++) {
        edges += place.get(host.source(edge)) && place.get(host.target(edge)) ? 1 : 0;
      }
      if (edges == fragment.edgeCount()) {
        induced.add(place);
      }
    }
    return induced;
  }

  public int count() {
    return places.size();
  }

  /** Returns the vertices that lie in any place, ascending. */
  public int[] vertices() {
    return covered.stream().toArray();
  }
}

package org.fragmine.internal.search;

import java.util.LinkedHashMap;
import java.util.Map;

/** What a search made and what each rule pruned. Searches count locally and add in bulk. */
public final class Counters {
  /** Fragments that the search visited. */
  public static final String NODES = "search_nodes";

  /** Extensions or candidates whose support was counted. */
  public static final String FRAGMENTS = "fragments_made";

  /** Embeddings built. */
  public static final String EMBEDDINGS = "embeddings_made";

  /** Fragments dropped as infrequent. */
  public static final String PRUNED_SUPPORT = "pruned_by_support";

  /** Fragments dropped as not canonical. */
  public static final String PRUNED_CANONICAL = "pruned_by_canonical_form";

  /** Extensions dropped for the sake of a perfect one. */
  public static final String PRUNED_PERFECT = "pruned_by_perfect_extension";

  private final Map<String, Long> counts = new LinkedHashMap<>();

  /** Adds to a counter. Other rules name theirs {@code pruned_by_...} too. */
  public synchronized void add(String name, long count) {
    counts.put(name, get(name) + count);
  }

  public synchronized long get(String name) {
    return counts.getOrDefault(name, 0L);
  }

  /** Returns all counters, in the order of their first use. */
  public synchronized Map<String, Long> snapshot() {
    return new LinkedHashMap<>(counts);
  }
}

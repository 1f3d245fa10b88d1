package org.fragmine.internal.papers;

import java.util.List;
import org.fragmine.internal.embedding.Extension;
import org.fragmine.internal.search.Counters;

/** One thread's share of the counters. */
final class Tally {
  /** What is counted, in the order in which it is shown. */
  enum Kind {
    NODES(Counters.NODES),
    FRAGMENTS(Counters.FRAGMENTS),
    EMBEDDINGS(Counters.EMBEDDINGS),
    PRUNED_SUPPORT(Counters.PRUNED_SUPPORT),
    PRUNED_CANONICAL(Counters.PRUNED_CANONICAL),
    PRUNED_REPOSITORY("pruned_by_repository"),
    PRUNED_SIBLING("pruned_by_equivalent_sibling"),
    PRUNED_PERFECT(Counters.PRUNED_PERFECT),
    PRUNED_UNCLOSABLE("pruned_by_unclosable_ring"),
    PRUNED_MERGING("pruned_by_ring_merging"),
    PRUNED_RING_ORDER("pruned_by_ring_order");

    private final String counter;

    Kind(String counter) {
      this.counter = counter;
    }
  }

  private final long[] counts = new long[Kind.values().length];

  @SuppressWarnings("EnumOrdinal") // The ordinal never leaves this object.
  void add(Kind kind, long count) {
    counts[kind.ordinal()] += count;
  }

  /** Counts new extensions and their embeddings. */
  void made(List<Extension> extensions) {
    add(Kind.FRAGMENTS, extensions.size());
    extensions.forEach(extension -> add(Kind.EMBEDDINGS, extension.size()));
  }

  /** Runs a rule that removes from a list, and credits it with the difference. */
  void prune(Kind rule, List<?> list, Runnable removal) {
    int before = list.size();
    removal.run();
    add(rule, before - list.size());
  }

  void addTo(Counters counters) {
    Kind[] kinds = Kind.values();
    for (int i = 0; i < kinds.length; i++) {
      counters.add(kinds[i].counter, counts[i]);
    }
  }
}

package org.fragmine.internal.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.fragmine.internal.search.Workers;

/**
 * Sorts packed rows: into groups of one support and size by counting, then each group by its text
 * with a merge sort. Both keep rows that were found together next to each other for as long as they
 * can, so most comparisons read memory that is in the cache.
 */
final class RowSorter {
  private static final int WORTH_THREADS = 20_000;

  private final RowStore store;
  private final long[] addresses;
  private final long[] spare;

  RowSorter(RowStore store, long[] addresses, int size) {
    this.store = store;
    this.addresses = addresses;
    spare = new long[size];
  }

  void sort(int threads) {
    int[] starts = group();
    AtomicInteger next = new AtomicInteger();
    Workers.run(
        spare.length < WORTH_THREADS ? 1 : threads,
        () -> {
          for (int group = next.getAndIncrement(); group + 1 < starts.length; ) {
            sortByText(spare, addresses, starts[group], starts[group + 1]);
            group = next.getAndIncrement();
          }
        });
  }

  /** Leaves the grouped rows in both arrays. Returns each group's start, and the last one's end. */
  private int[] group() {
    Map<Long, int[]> cursors = new HashMap<>();
    for (int i = 0; i < spare.length; i++) {
      cursors.computeIfAbsent(key(addresses[i]), key -> new int[1])[0]++;
    }
    int[] starts = new int[cursors.size() + 1];
    int group = 0;
    for (int[] cursor : new TreeMap<>(cursors).values()) {
      starts[group + 1] = starts[group] + cursor[0];
      cursor[0] = starts[group++];
    }
    for (int i = 0; i < spare.length; i++) {
      spare[Objects.requireNonNull(cursors.get(key(addresses[i])))[0]++] = addresses[i];
    }
    System.arraycopy(spare, 0, addresses, 0, spare.length);
    return starts;
  }

  /** Returns a number that falls with support, and then with bonds. */
  private long key(long address) {
    byte[] page = store.page(address);
    long support = Packing.intAt(page, (int) address + Row.SUPPORT);
    // An odd factor above any number of bonds: a shift would make the keys' hash codes collide.
    return -support * 1_000_000_007 - Packing.intAt(page, (int) address + Row.BONDS);
  }

  /** Sorts a range that both arrays hold into {@code target}. */
  private void sortByText(long[] source, long[] target, int from, int to) {
    if (to - from < 2) {
      return;
    }
    int middle = (from + to) >>> 1;
    sortByText(target, source, from, middle);
    sortByText(target, source, middle, to);
    for (int i = from, left = from, right = middle; i < to; i++) {
      boolean takeLeft =
          right == to || (left < middle && compare(source[left], source[right]) <= 0);
      target[i] = source[takeLeft ? left++ : right++];
    }
  }

  private int compare(long one, long other) {
    byte[] page = store.page(one);
    byte[] otherPage = store.page(other);
    return Arrays.compare(
        page,
        (int) one + Row.HEADER,
        (int) one + Packing.intAt(page, (int) one + Row.TEXT_END),
        otherPage,
        (int) other + Row.HEADER,
        (int) other + Packing.intAt(otherPage, (int) other + Row.TEXT_END));
  }
}

package org.fragmine.internal.table;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.fragmine.internal.mine.Workers;

/**
 * Sorts packed rows by multikey quicksort (Bentley and Sedgewick, "Fast algorithms for sorting and
 * searching strings", 1997). A row's first key is its support and bonds, and each further key is
 * eight bytes of its text. Keys are fetched into an array once, so that a partition scans memory in
 * order and the long prefixes that fragments share are read only once.
 */
final class RowSorter {
  private static final int FEW = 12;
  private static final int WORTH_THREADS = 20_000;

  private final RowStore store;
  private final long[] addresses;
  private final long[] keys;

  RowSorter(RowStore store, long[] addresses, int size) {
    this.store = store;
    this.addresses = addresses;
    keys = new long[size];
  }

  void sort(int threads) {
    for (int i = 0; i < keys.length; i++) {
      keys[i] = ((long) -header(i, Row.SUPPORT) << Integer.SIZE) - header(i, Row.BONDS);
    }
    sortByKey(0, keys.length, new SplittableRandom(1));
    int[] starts = runStarts();
    AtomicInteger next = new AtomicInteger();
    Workers.run(
        keys.length < WORTH_THREADS ? 1 : threads,
        () -> {
          SplittableRandom random = new SplittableRandom(1);
          for (int run = next.getAndIncrement(); run + 1 < starts.length; ) {
            sortByText(starts[run], starts[run + 1], Row.HEADER, random);
            run = next.getAndIncrement();
          }
        });
  }

  /** Returns where each run of equal keys starts, and the end of the last. */
  private int[] runStarts() {
    int[] starts = new int[16];
    int count = 0;
    for (int i = 0; i < keys.length; i = runEnd(i, keys.length)) {
      starts = count + 1 < starts.length ? starts : Arrays.copyOf(starts, 2 * starts.length);
      starts[count++] = i;
    }
    starts[count] = keys.length;
    return Arrays.copyOf(starts, count + 1);
  }

  private int runEnd(int from, int to) {
    int end = from + 1;
    while (end < to && keys[end] == keys[from]) {
      end++;
    }
    return end;
  }

  /** Sorts rows whose texts agree before a position. The longest run is a loop, not a call. */
  private void sortByText(int start, int stop, int position, SplittableRandom random) {
    int from = start;
    int to = stop;
    for (int at = position; to - from > 1; at += Long.BYTES) {
      long any = 0;
      for (int i = from; i < to; i++) {
        keys[i] = textKey(i, at);
        any |= keys[i];
      }
      if (any == 0) {
        return;
      }
      sortByKey(from, to, random);
      int end = to;
      int half = (to - from) / 2;
      to = from;
      for (int i = from; i < end; ) {
        int runEnd = runEnd(i, end);
        if (runEnd - i > half) {
          from = i;
          to = runEnd;
        } else if (runEnd - i > 1) {
          sortByText(i, runEnd, at + Long.BYTES, random);
        }
        i = runEnd;
      }
    }
  }

  /** Returns eight bytes of a row's text, padded with zeros. The text is ASCII. */
  private long textKey(int index, int at) {
    byte[] page = store.page(addresses[index]);
    int start = (int) addresses[index];
    int left = Packing.intAt(page, start + Row.TEXT_END) - at;
    long key = 0;
    for (int i = 0; i < Long.BYTES; i++) {
      key = (key << Byte.SIZE) | (i < left ? page[start + at + i] : 0);
    }
    return key;
  }

  private int header(int index, int field) {
    return Packing.intAt(store.page(addresses[index]), (int) addresses[index] + field);
  }

  private void sortByKey(int start, int to, SplittableRandom random) {
    int from = start;
    while (to - from > FEW) {
      long pivot = keys[random.nextInt(from, to)];
      int below = from;
      int above = to;
      for (int i = from; i < above; ) {
        if (keys[i] < pivot) {
          swap(below++, i++);
        } else if (keys[i] > pivot) {
          swap(i, --above);
        } else {
          i++;
        }
      }
      sortByKey(from, below, random);
      from = above;
    }
    for (int i = from + 1; i < to; i++) {
      for (int j = i; j > from && keys[j - 1] > keys[j]; j--) {
        swap(j - 1, j);
      }
    }
  }

  private void swap(int one, int other) {
    long key = keys[one];
    keys[one] = keys[other];
    keys[other] = key;
    long address = addresses[one];
    addresses[one] = addresses[other];
    addresses[other] = address;
  }
}

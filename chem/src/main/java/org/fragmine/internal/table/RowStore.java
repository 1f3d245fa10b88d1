package org.fragmine.internal.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fragmine.internal.notation.Bytes;

/**
 * Packed rows in pages of bytes, so that a million of them give the collector no work. Not safe for
 * several threads: the caller locks.
 */
public final class RowStore {
  private static final int FIRST_PAGE = 1 << 14;
  private static final int LARGEST_PAGE = 1 << 18;

  /** What a row costs beside its bytes: its address, twice while the list grows, and a sort key. */
  private static final int OVERHEAD = 3 * Long.BYTES;

  private byte[][] pages = new byte[16][];
  private int pageCount;
  private int used;

  /** For each row, in the table's order: its page in the high half, its start in the low. */
  private long[] addresses = new long[256];

  private final Map<Long, List<Object>> extras = new HashMap<>();
  private int size;
  private long footprint;

  /** Adds the packer's row. If memory runs out, the store stays as it was. */
  public void add(RowPacker packer, List<Object> values) {
    Bytes row = packer.bytes();
    if (size == addresses.length) {
      addresses = Arrays.copyOf(addresses, size + size / 2);
    }
    if (pageCount == 0 || used + row.length() > pages[pageCount - 1].length) {
      addPage(row.length());
    }
    long address = ((long) (pageCount - 1) << Integer.SIZE) | used;
    if (!values.isEmpty()) {
      extras.put(address, values);
    }
    System.arraycopy(row.array(), 0, pages[pageCount - 1], used, row.length());
    used += row.length();
    footprint += row.length() + OVERHEAD;
    addresses[size++] = address;
  }

  public int size() {
    return size;
  }

  /** Returns about how many bytes the rows take, sorting included. */
  public long footprint() {
    return footprint;
  }

  public Row row(int index) {
    long address = addresses[Objects.checkIndex(index, size)];
    List<Object> values = extras.isEmpty() ? List.of() : extras.getOrDefault(address, List.of());
    return new Row(page(address), (int) address, index + 1, values);
  }

  /** Sorts by support, then by bonds, both descending, then by text. */
  public void sort(int threads) {
    new RowSorter(this, addresses, size).sort(threads);
  }

  byte[] page(long address) {
    return pages[(int) (address >>> Integer.SIZE)];
  }

  private void addPage(int atLeast) {
    if (pageCount == pages.length) {
      pages = Arrays.copyOf(pages, 2 * pageCount);
    }
    pages[pageCount] = new byte[Math.max(atLeast, pageCount == 0 ? FIRST_PAGE : LARGEST_PAGE)];
    pageCount++;
    used = 0;
  }
}

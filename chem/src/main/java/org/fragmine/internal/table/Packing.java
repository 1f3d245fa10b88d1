package org.fragmine.internal.table;

import org.fragmine.internal.notation.Bytes;

/** Numbers as bytes: four each where they must be found again, as few as will do elsewhere. */
final class Packing {
  private Packing() {}

  static int intAt(byte[] bytes, int at) {
    return (bytes[at] << 24)
        | ((bytes[at + 1] & 0xff) << 16)
        | ((bytes[at + 2] & 0xff) << 8)
        | (bytes[at + 3] & 0xff);
  }

  static void setInt(byte[] bytes, int at, int value) {
    bytes[at] = (byte) (value >>> 24);
    bytes[at + 1] = (byte) (value >>> 16);
    bytes[at + 2] = (byte) (value >>> 8);
    bytes[at + 3] = (byte) value;
  }

  /** Adds a number in groups of seven bits, lowest first. */
  static void add(int value, Bytes out) {
    int rest = value;
    while ((rest & ~0x7f) != 0) {
      out.add(rest | 0x80);
      rest >>>= 7;
    }
    out.add(rest);
  }

  /** Reads what {@link #add} wrote. */
  static final class Cursor {
    private final byte[] bytes;
    private int at;

    Cursor(byte[] bytes, int at) {
      this.bytes = bytes;
      this.at = at;
    }

    int next() {
      int value = 0;
      for (int shift = 0; ; shift += 7) {
        byte group = bytes[at++];
        value |= (group & 0x7f) << shift;
        if (group >= 0) {
          return value;
        }
      }
    }
  }
}

package org.fragmine.internal.read;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import org.fragmine.FragmineException;

/**
 * Unpacked bytes, refused once they outgrow the packed ones beyond belief. Molecule files shrink to
 * a tenth or a thirtieth; only endless repetition comes near the limit, and is stopped early.
 */
final class UnpackedStream extends FilterInputStream {
  /** Any input may unpack to this size. */
  static final long FREE_BYTES = 64L << 20;

  /** Beyond that, it may unpack to this many times its packed size. */
  static final int MAX_RATIO = 250;

  private static final int BUFFER = 1 << 16;

  private final String name;
  private final Packed packed;
  private long count;

  private UnpackedStream(InputStream unpacked, Packed packed, String name) {
    super(unpacked);
    this.packed = packed;
    this.name = name;
  }

  static InputStream gunzip(InputStream source, String name) throws IOException {
    Packed packed = new Packed(source, 0);
    return new UnpackedStream(new GZIPInputStream(packed, BUFFER), packed, name);
  }

  /** Guards an entry of a zip file of the given size. */
  static InputStream ofEntry(InputStream entry, long zipSize, String name) {
    return new UnpackedStream(entry, new Packed(InputStream.nullInputStream(), zipSize), name);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int read = in.read(buffer, offset, length);
    count += Math.max(read, 0);
    if (count > FREE_BYTES && count / MAX_RATIO > packed.count) {
      throw new FragmineException(
          name
              + " unpacks to more than "
              + MAX_RATIO
              + " times its size, which is the limit. If it is sound, unpack it first.");
    }
    return read;
  }

  private static final class Packed extends FilterInputStream {
    private long count;

    Packed(InputStream source, long count) {
      super(source);
      this.count = count;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int read = in.read(buffer, offset, length);
      count += Math.max(read, 0);
      return read;
    }

    /** Java 17 asks this before a further gzip member, and would drop one that a pipe delays. */
    @Override
    public int available() {
      return 1;
    }
  }
}

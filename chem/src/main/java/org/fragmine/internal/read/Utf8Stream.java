package org.fragmine.internal.read;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Text in UTF-16 or UTF-32 as UTF-8, so that one reader of lines serves all encodings. */
final class Utf8Stream extends InputStream {
  private static final int SAMPLE = 512;

  private final Reader wide;
  private final char[] chars = new char[1 << 14];
  private ByteArrayInputStream encoded = new ByteArrayInputStream(new byte[0]);

  private Utf8Stream(Reader wide) {
    this.wide = wide;
  }

  /** Returns the input's bytes, recoded if need be. Refuses an input that is not text. */
  static InputStream of(Input input) {
    byte[] head = input.peek(SAMPLE);
    Charset charset = wideCharset(input, head);
    if (charset != null) {
      return new Utf8Stream(new InputStreamReader(input.bytes(), charset));
    }
    requireText(input, head);
    return input.bytes();
  }

  private static @Nullable Charset wideCharset(Input input, byte[] head) {
    if (input.startsWith(0xff, 0xfe, 0, 0) || input.startsWith(0, 0, 0xfe, 0xff)) {
      return Charset.forName("UTF-32");
    }
    // Without a byte-order mark, Latin text shows by a zero in every other byte.
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (input.startsWith(0xff, 0xfe) || (zeros[0] == 0 && zeros[1] > head.length / 3)) {
      return UTF_16LE;
    }
    if (input.startsWith(0xfe, 0xff) || (zeros[1] == 0 && zeros[0] > head.length / 3)) {
      return UTF_16BE;
    }
    return null;
  }

  private static void requireText(Input input, byte[] head) {
    if (input.startsWith(0xd0, 0xcf, 0x11, 0xe0)) {
      throw input.error("is an old or password-protected Excel file. Save it as .xlsx or CSV.");
    }
    if (input.startsWith('B', 'Z', 'h')
        || input.startsWith(0xfd, '7', 'z')
        || input.startsWith('7', 'z', 0xbc)
        || input.startsWith(0x28, 0xb5, 0x2f, 0xfd)) {
      throw input.error("is packed, but not with gzip. Unpack it first.");
    }
    int controls = 0;
    for (byte b : head) {
      controls += b >= 0 && b < ' ' && (b < '\t' || b > '\r') ? 1 : 0;
    }
    if (controls > 2 + head.length / 50 || input.startsWith('%', 'P', 'D', 'F')) {
      throw input.error("is not a text file. Give SMILES, CSV, TSV, .xlsx, SDF or gSpan text.");
    }
  }

  @Override
  public int read() throws IOException {
    return refill() ? encoded.read() : -1;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    return refill() ? encoded.read(buffer, offset, length) : -1;
  }

  private boolean refill() throws IOException {
    if (encoded.available() > 0) {
      return true;
    }
    int count = wide.read(chars, 0, chars.length - 1);
    if (count > 0 && Character.isHighSurrogate(chars[count - 1])) {
      count += Math.max(0, wide.read(chars, count, 1));
    }
    encoded = new ByteArrayInputStream(new String(chars, 0, Math.max(count, 0)).getBytes(UTF_8));
    return count > 0;
  }
}

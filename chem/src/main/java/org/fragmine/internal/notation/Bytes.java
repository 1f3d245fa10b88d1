package org.fragmine.internal.notation;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A growing buffer of UTF-8 text, so that a million rows need not become strings. */
public final class Bytes {
  private byte[] bytes = new byte[256];
  private int length;

  /** Adds one byte, or one ASCII character. */
  public Bytes add(int ascii) {
    reserve(1);
    bytes[length++] = (byte) ascii;
    return this;
  }

  public Bytes add(byte[] source) {
    return add(source, 0, source.length);
  }

  public Bytes add(byte[] source, int from, int count) {
    reserve(count);
    System.arraycopy(source, from, bytes, length, count);
    length += count;
    return this;
  }

  public Bytes add(String text) {
    return add(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Adds a number in decimal digits. */
  public Bytes addNumber(int number) {
    if (number < 0) {
      return add(Integer.toString(number));
    }
    int digits = 1;
    for (int rest = number; rest >= 10; rest /= 10) {
      digits++;
    }
    skip(digits);
    for (int i = 1, rest = number; i <= digits; i++, rest /= 10) {
      bytes[length - i] = (byte) ('0' + rest % 10);
    }
    return this;
  }

  /** Leaves room for bytes that are filled in later. */
  public void skip(int count) {
    reserve(count);
    length += count;
  }

  public int length() {
    return length;
  }

  /** Returns the buffer itself, which is valid until the next addition. */
  public byte[] array() {
    return bytes;
  }

  public void clear() {
    length = 0;
  }

  /** Writes the content and empties the buffer. */
  public void drainTo(OutputStream out) throws IOException {
    out.write(bytes, 0, length);
    length = 0;
  }

  @Override
  public String toString() {
    return new String(bytes, 0, length, StandardCharsets.UTF_8);
  }

  private void reserve(int count) {
    if (length + count > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * (length + count));
    }
  }
}

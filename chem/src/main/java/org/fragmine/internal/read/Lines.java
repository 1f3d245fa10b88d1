package org.fragmine.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines of a text input, whatever its encoding and line ends, with a way to look ahead. */
final class Lines {
  /** The longest line, in bytes. */
  static final int MAX_LENGTH = 1 << 20;

  /** The most lines that are looked at to find a format or a header. */
  static final int MAX_AHEAD = 1 << 15;

  /** What stands for the part of a line beyond {@link #MAX_LENGTH}; no decoded text has it. */
  private static final char CUT = 0xdfff;

  /** A line this long is no mishap in one record, and its end is not worth waiting for. */
  private static final int HOPELESS_LENGTH = 16 * MAX_LENGTH;

  static final String TOO_LONG = "the line is longer than the limit of 1 MB";

  private final @Nullable Input input;
  private final InputStream bytes;
  private final Deque<String> ahead = new ArrayDeque<>();
  private byte[] buffer = new byte[1 << 16];
  private int start;
  private int limit;
  private int number;
  private boolean hasLegacyText;

  Lines(Input input) {
    this.input = input;
    this.bytes = Utf8Stream.of(input);
  }

  /** Reads lines that were read before. */
  Lines(List<String> lines) {
    this.input = null;
    this.bytes = InputStream.nullInputStream();
    ahead.addAll(lines);
  }

  /** Tells whether a line was too long, and is only its beginning. */
  static boolean isCut(String line) {
    return line.length() == 101 && line.charAt(100) == CUT;
  }

  /** Returns the number, from 1, of the line that {@link #next} gave last. */
  int number() {
    return number;
  }

  /** Returns the next line without its end, or null after the last. */
  @Nullable String next() {
    String line = ahead.isEmpty() ? read() : ahead.removeFirst();
    if (line != null) {
      number++;
    }
    return line;
  }

  /** Puts back the lines that were read last. */
  void unread(List<String> lines) {
    for (int i = lines.size() - 1; i >= 0; i--) {
      ahead.addFirst(lines.get(i));
    }
    number -= lines.size();
  }

  /**
   * Returns the next lines and leaves them unread. Blank lines and comments come on top of the
   * count; long lines end the sample early.
   */
  List<String> peek(int count) {
    List<String> lines = new ArrayList<>();
    int length = 0;
    String line;
    int counted = 0;
    while (counted < count && length < MAX_LENGTH && (line = next()) != null) {
      lines.add(line);
      length += line.length() + MAX_LENGTH / MAX_AHEAD;
      counted += line.isBlank() || Text.isComment(line) ? 0 : 1;
    }
    unread(lines);
    return lines;
  }

  private @Nullable String read() {
    if (input == null) {
      return null;
    }
    try {
      int length = scan();
      if (length > MAX_LENGTH) {
        return skipLongLine(input);
      }
      if (start == limit) {
        return null;
      }
      String line = decode(length, input);
      start += length;
      skipLineEnd();
      return line;
    } catch (IOException e) {
      throw input.failure(e);
    }
  }

  /** Brings the next line into the buffer and returns its length, or more than the limit. */
  private int scan() throws IOException {
    int length = 0;
    do {
      for (int i = start + length; i < limit; i++) {
        if (buffer[i] == '\n' || buffer[i] == '\r') {
          return i - start;
        }
      }
      length = limit - start;
    } while (length <= MAX_LENGTH && fill());
    return length;
  }

  /** Passes LF, CR, CR LF, or the CR CR LF of a file that was converted twice. */
  private void skipLineEnd() throws IOException {
    if (byteAt(0) == '\r' && byteAt(1) == '\r' && byteAt(2) == '\n') {
      start += 3;
    } else if (byteAt(0) == '\r' && byteAt(1) == '\n') {
      start += 2;
    } else if (start < limit) {
      start++;
    }
  }

  private int byteAt(int offset) throws IOException {
    while (start + offset >= limit) {
      if (!fill()) {
        return -1;
      }
    }
    return buffer[start + offset];
  }

  private String skipLongLine(Input source) throws IOException {
    String beginning = new String(buffer, start, 400, UTF_8).substring(0, 100) + CUT;
    int skipped = 0;
    int length;
    do {
      length = scan();
      start += length;
      skipped += length;
      if (skipped > HOPELESS_LENGTH) {
        throw source.error(
            "has no line end in 16 MB, from line "
                + (number + ahead.size() + 1)
                + " on; a line may have 1 MB. Is it the right file?");
      }
    } while (length > MAX_LENGTH);
    skipLineEnd();
    return beginning;
  }

  private boolean fill() throws IOException {
    if (limit == buffer.length) {
      int unread = limit - start;
      buffer = Arrays.copyOfRange(buffer, start, start + Math.max(1 << 16, 2 * unread));
      start = 0;
      limit = unread;
    }
    int count = bytes.read(buffer, limit, buffer.length - limit);
    limit += Math.max(count, 0);
    return count >= 0;
  }

  private String decode(int length, Input source) {
    String line = new String(buffer, start, length, UTF_8);
    if (line.indexOf(0xfffd) >= 0) {
      line = decodeMixed(ByteBuffer.wrap(buffer, start, length), source);
    }
    // Files that were joined end to end have byte-order marks on later lines too.
    return !line.isEmpty() && line.charAt(0) == 0xfeff ? line.substring(1) : line;
  }

  /** Reads as UTF-8 what is UTF-8, and each other byte by the western Windows code page. */
  private String decodeMixed(ByteBuffer line, Input source) {
    CharBuffer text = CharBuffer.allocate(line.remaining());
    CharsetDecoder utf8 = UTF_8.newDecoder();
    while (utf8.decode(line, text, true).isError()) {
      text.put(new String(new byte[] {line.get()}, Charset.forName("windows-1252")));
      if (!hasLegacyText) {
        hasLegacyText = true;
        source.warn("not UTF-8, so read as Windows-1252. If names look wrong, save it as UTF-8.");
      }
    }
    return text.flip().toString();
  }
}

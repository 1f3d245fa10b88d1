package org.fragmine.internal.read;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipException;
import org.fragmine.FragmineException;

/** A named source of bytes, unpacked if it is gzipped, and the warnings that reading it gave. */
final class Input implements AutoCloseable {
  private static final int MAX_GZIP_LAYERS = 3;

  private final String name;
  private final List<String> warnings = new ArrayList<>();
  private final List<Closeable> others = new ArrayList<>();
  private InputStream bytes;

  private Input(InputStream source, String name) {
    this.name = name;
    this.bytes = new BufferedInputStream(source);
  }

  static Input open(Path file) {
    if (Files.isDirectory(file)) {
      throw new FragmineException(file + " is a folder. Name a file in it.");
    }
    try {
      return open(Files.newInputStream(file), file.toString());
    } catch (NoSuchFileException e) {
      throw new FragmineException(file + " does not exist. " + Neighbours.of(file), e);
    } catch (AccessDeniedException e) {
      throw new FragmineException(file + " cannot be read: you lack the permission.", e);
    } catch (IOException e) {
      throw new FragmineException(file + " cannot be read: " + e.getMessage(), e);
    }
  }

  static Input open(InputStream source, String name) {
    Input input = new Input(source, name);
    try {
      for (int layer = 0; layer < MAX_GZIP_LAYERS && input.startsWith(0x1f, 0x8b); layer++) {
        input.bytes = new BufferedInputStream(UnpackedStream.gunzip(input.bytes, name));
      }
      return input;
    } catch (IOException e) {
      input.close();
      throw input.failure(e);
    } catch (FragmineException e) {
      input.close();
      throw e;
    }
  }

  String name() {
    return name;
  }

  /** Returns the name's extension in lower case, without its dot and without ".gz". */
  String extension() {
    String lower = name.toLowerCase(Locale.ROOT);
    String plain = lower.endsWith(".gz") ? lower.substring(0, lower.length() - 3) : lower;
    return plain.substring(plain.lastIndexOf('.') + 1);
  }

  InputStream bytes() {
    return bytes;
  }

  /** Returns the next bytes and leaves them unread. */
  byte[] peek(int count) {
    try {
      bytes.mark(count);
      byte[] head = bytes.readNBytes(count);
      bytes.reset();
      return head;
    } catch (IOException e) {
      throw failure(e);
    }
  }

  boolean startsWith(int... signature) {
    byte[] head = peek(signature.length);
    for (int i = 0; i < head.length; i++) {
      if ((head[i] & 0xff) != signature[i]) {
        return false;
      }
    }
    return head.length == signature.length;
  }

  boolean isZip() {
    return startsWith('P', 'K', 3, 4);
  }

  /** Has something that was opened on this input closed with it. */
  void alsoClose(Closeable other) {
    others.add(other);
  }

  void warn(String warning) {
    warnings.add(name + ": " + warning);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns an error whose message is this input's name and the rest of the sentence. */
  FragmineException error(String predicate) {
    return new FragmineException(name + " " + predicate);
  }

  FragmineException failure(IOException cause) {
    String problem =
        cause instanceof EOFException || cause instanceof ZipException
            ? " is cut off or damaged, and cannot be unpacked. Download or copy it again."
            : " cannot be read: " + cause.getMessage();
    return new FragmineException(name + problem, cause);
  }

  @Override
  public void close() {
    try {
      bytes.close();
      for (Closeable other : others) {
        other.close();
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }
}

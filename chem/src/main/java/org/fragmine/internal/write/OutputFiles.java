package org.fragmine.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fragmine.FragmineException;

/**
 * Files that are written together, whole or not at all.
 *
 * <pre>{@code
 * try (OutputFiles files = new OutputFiles(List.of(input))) {
 *   OutputStream out = files.add(path);   // fails now if the path cannot be written
 *   ...
 *   files.commit();
 * }
 * }</pre>
 *
 * <p>No file takes its name before all are complete. Closing without a commit, or the end of the
 * JVM, removes what was written. The streams report failures as {@link FragmineException}s.
 */
public final class OutputFiles implements AutoCloseable {
  /** Writes the content of a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private final List<Path> inputs;
  private final List<OutputFile> files = new ArrayList<>();
  private final Thread cleaner = new Thread(this::discard, "fragmine-cleaner");

  /** Takes the files that are being read, which no output may replace. */
  public OutputFiles(List<Path> inputs) {
    this.inputs = inputs;
    Runtime.getRuntime().addShutdownHook(cleaner);
  }

  /** Writes one file. */
  public static void write(Path path, Content content) {
    try (OutputFiles files = new OutputFiles(List.of())) {
      content.writeTo(files.add(path));
      files.commit();
    } catch (IOException e) {
      throw OutputFile.failure(path, e);
    }
  }

  /** Checks that a file can be written, and returns its stream. A name in .gz compresses it. */
  public synchronized OutputStream add(Path path) {
    OutputFile file = new OutputFile(path);
    if (!file.isDevice()) {
      for (Path input : inputs) {
        if (isSame(input, file.target())) {
          throw new FragmineException(
              path + " is the input, which would be lost. Choose another name for the output.");
        }
      }
      for (OutputFile other : files) {
        if (isSame(other.target(), file.target())) {
          throw new FragmineException(path + " is named for two outputs. Give each its own file.");
        }
      }
    }
    file.probe();
    files.add(file);
    return file;
  }

  /** Gives all files their names. */
  public void commit() {
    files.forEach(OutputFile::finish);
    // Under the lock, the shutdown hook finds either all files renamed or none.
    synchronized (this) {
      files.forEach(OutputFile::publish);
    }
  }

  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(cleaner);
    } catch (IllegalStateException e) {
      // The JVM is ending, and the hook finds nothing left to do.
    }
  }

  private synchronized void discard() {
    files.forEach(OutputFile::discard);
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException e) {
      // One does not exist, and equal paths are the same without a look at the disk.
      return false;
    }
  }
}

package org.fragmine.internal.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fragmine.FragmineException;
import org.fragmine.internal.write.OutputFiles;
import org.fragmine.internal.write.RejectedWriter;
import org.jspecify.annotations.Nullable;

/** A command's outputs by their names on the command line. See {@link OutputFiles}. */
final class Outputs implements AutoCloseable {
  private final Terminal terminal;
  private final OutputFiles files;
  private boolean usesStandardOutput;
  private boolean hasFiles;

  /** Takes the names of the inputs, which no output may replace. */
  Outputs(Terminal terminal, String... inputs) {
    this.terminal = terminal;
    List<Path> paths = new ArrayList<>();
    for (String input : inputs) {
      // A shell may have opened a file as standard input.
      paths.add(Arguments.path(input.equals(Arguments.STANDARD_STREAM) ? "/dev/stdin" : input));
    }
    files = new OutputFiles(paths);
  }

  /** Returns the stream of a file or, for null and "-", standard output. */
  OutputStream open(@Nullable String name) {
    if (name != null && !name.equals(Arguments.STANDARD_STREAM)) {
      hasFiles = true;
      return files.add(Arguments.path(name));
    }
    if (usesStandardOutput) {
      throw new FragmineException(
          "Two outputs would be mixed on standard output. Send the table to a file with -o.");
    }
    usesStandardOutput = true;
    return new StandardOutput();
  }

  /** Returns the stream of an output that is written only if it is named. */
  @Nullable OutputStream openIfNamed(@Nullable String name) {
    return name == null ? null : open(name);
  }

  /** Returns the writer of skipped records, which writes nowhere unless a file is named. */
  RejectedWriter rejected(@Nullable String name) throws IOException {
    return new RejectedWriter(name == null ? OutputStream.nullOutputStream() : open(name));
  }

  void commit() {
    files.commit();
  }

  @Override
  public void close() {
    files.close();
  }

  /** A reader that leaves early, as {@code head} does, must not cost the run its files. */
  private final class StandardOutput extends OutputStream {
    private boolean abandoned;

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int count) throws IOException {
      try {
        if (!abandoned) {
          terminal.out().write(bytes, from, count);
        }
      } catch (Terminal.ClosedPipe e) {
        if (!hasFiles) {
          throw e;
        }
        abandoned = true;
      }
    }
  }
}

package org.fragmine.internal.cli;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import org.fragmine.FragmineException;
import org.fragmine.Monitor;
import org.fragmine.internal.read.Columns;
import org.fragmine.internal.read.RecordReader;

/** The standard streams: results on one; progress, warnings and errors on the other. */
final class Terminal implements Monitor {
  /** Thrown when the reader of the results has had enough, as {@code head} does. */
  static final class ClosedPipe extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private static final long QUIET_NANOS = 500_000_000;

  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final long start = System.nanoTime();
  private boolean showsProgress;
  private int progressWidth;

  Terminal(InputStream in, OutputStream out, PrintStream err, boolean showsProgress) {
    this.in = in;
    this.out = new Results(out);
    this.err = err;
    this.showsProgress = showsProgress;
  }

  InputStream in() {
    return in;
  }

  /** Returns standard output, unbuffered. Its failures are unchecked and have their messages. */
  OutputStream out() {
    return out;
  }

  /** Opens a file of molecules, or standard input. */
  RecordReader open(String name, Columns columns) {
    return name.equals(Arguments.STANDARD_STREAM)
        ? RecordReader.open(in, nameOf(name), columns)
        : RecordReader.open(Arguments.path(name), columns);
  }

  /** Returns what messages call an input. */
  static String nameOf(String input) {
    return input.equals(Arguments.STANDARD_STREAM) ? "standard input" : input;
  }

  void warn(String message) {
    say("Warning: " + message);
  }

  /** Prints a line on standard error. Control characters from the input cannot steer a terminal. */
  synchronized void say(String message) {
    clearProgress();
    StringBuilder safe = new StringBuilder(message);
    for (int i = 0; i < safe.length(); i++) {
      if (Character.isISOControl(safe.charAt(i)) && "\n\t".indexOf(safe.charAt(i)) < 0) {
        safe.setCharAt(i, '?');
      }
    }
    err.println(safe);
  }

  /** Returns the time since the start, as in "1.4 s". */
  String elapsed() {
    long tenths = (System.nanoTime() - start + 50_000_000) / 100_000_000;
    return tenths / 10 + "." + tenths % 10 + " s";
  }

  @Override
  public synchronized void progress(double share, String message) {
    if (showsProgress && System.nanoTime() - start > QUIET_NANOS) {
      String line = message + " (" + (int) (100 * share) + "%, " + elapsed() + ")";
      err.print("\r" + line + " ".repeat(Math.max(0, progressWidth - line.length())));
      err.flush();
      progressWidth = Math.max(progressWidth, line.length());
    }
  }

  /** Ends the progress line, which would tangle with results on the same screen. */
  synchronized void endProgress() {
    clearProgress();
    showsProgress = false;
  }

  private void clearProgress() {
    if (progressWidth > 0) {
      err.print("\r" + " ".repeat(progressWidth) + "\r");
      err.flush();
      progressWidth = 0;
    }
  }

  private final class Results extends FilterOutputStream {
    Results(OutputStream target) {
      super(target);
    }

    @Override
    public void write(int value) {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int count) {
      endProgress();
      try {
        this.out.write(bytes, from, count);
      } catch (IOException e) {
        if (String.valueOf(e.getMessage()).contains("pipe")) {
          throw new ClosedPipe();
        }
        throw new FragmineException(
            "Cannot write to standard output: " + e.getMessage() + ". The result is incomplete.",
            e);
      }
    }

    @Override
    public void close() {}
  }
}

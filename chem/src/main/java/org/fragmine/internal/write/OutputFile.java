package org.fragmine.internal.write;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.AccessMode;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.GZIPOutputStream;
import org.fragmine.FragmineException;
import org.jspecify.annotations.Nullable;

/**
 * One output. A regular file is drafted beside its place and then renamed. A device or pipe, such
 * as /dev/null or /dev/stdout, must not be replaced, and is written to directly.
 */
final class OutputFile extends OutputStream {
  private static final int BUFFER = 1 << 16;
  private static final int MOST_LINKS = 40;

  private final Path path;
  private final Path target;

  /** Null for a device. */
  private final @Nullable Path draft;

  private @Nullable OutputStream stream;
  private boolean discarded;

  OutputFile(Path path) {
    this.path = path;
    if (Files.isDirectory(path)) {
      throw new FragmineException(path + " is a folder. Name a file in it.");
    }
    try {
      target = followLinks(path);
    } catch (IOException e) {
      throw failure(path, e);
    }
    boolean device = isDescriptor(target) || (Files.exists(target) && !Files.isRegularFile(target));
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    draft = device ? null : target.resolveSibling(".fragmine-" + unique + ".tmp");
  }

  static FragmineException failure(Path path, IOException cause) {
    String reason = String.valueOf(cause.getMessage());
    String cure =
        reason.contains("pipe")
            ? "Its reader has left."
            : "Free some space, or choose another place.";
    if (cause instanceof NoSuchFileException) {
      reason = "its folder does not exist";
      cure = "Create the folder, or choose another.";
    } else if (cause instanceof FileSystemException refusal) {
      reason = cause instanceof AccessDeniedException ? "permission denied" : refusal.getReason();
      cure = "Choose another place.";
    }
    return new FragmineException("Cannot write " + path + ": " + reason + ". " + cure, cause);
  }

  boolean isDevice() {
    return draft == null;
  }

  Path target() {
    return target;
  }

  /** Finds out now, before a long search, whether the file can be written. */
  void probe() {
    try {
      if (!Files.notExists(target)) {
        target.getFileSystem().provider().checkAccess(target, AccessMode.WRITE);
      }
      if (draft != null) {
        Files.delete(Files.createFile(draft));
      }
    } catch (IOException e) {
      throw failure(path, e);
    }
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int count) {
    try {
      stream().write(bytes, from, count);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public void flush() {
    try {
      stream().flush();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  void finish() {
    try {
      stream().close();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  void publish() {
    try {
      if (draft != null) {
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Removes the draft. It is closed first, since Windows deletes no open file. */
  synchronized void discard() {
    discarded = true;
    if (draft == null) {
      return;
    }
    try {
      try {
        if (stream != null) {
          stream.close();
        }
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      // The failure that led here is the one to report.
    }
  }

  /** Once the end of the JVM has taken the draft away, a failure is no news to the user. */
  private synchronized RuntimeException failure(IOException cause) {
    return discarded ? new CancellationException("The run was ended.") : failure(path, cause);
  }

  private synchronized OutputStream stream() throws IOException {
    if (discarded) {
      throw new IOException("the run was ended");
    }
    if (stream == null) {
      OutputStream file =
          draft == null ? Files.newOutputStream(target, StandardOpenOption.APPEND) : create(draft);
      boolean packed = path.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
      stream = new BufferedOutputStream(packed ? new GZIPOutputStream(file, BUFFER) : file, BUFFER);
    }
    return stream;
  }

  /** Creates the draft with the permissions of the file that it will replace. */
  private OutputStream create(Path file) throws IOException {
    OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
    PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    try {
      if (old != null && Files.exists(target)) {
        Files.setPosixFilePermissions(file, old.readAttributes().permissions());
      }
    } catch (IOException e) {
      // Some mounted file systems have no permissions to set.
    }
    return out;
  }

  /** Returns the file behind any links, so that a link is kept and what it names is replaced. */
  private static Path followLinks(Path path) throws IOException {
    Path file = path.toAbsolutePath();
    for (int links = 0; !isDescriptor(file); links++) {
      Path folder = file.getParent();
      file = folder == null ? file : folder.toRealPath().resolve(file.getFileName());
      if (isDescriptor(file) || !Files.isSymbolicLink(file)) {
        break;
      }
      if (links == MOST_LINKS) {
        throw new FileSystemException(path.toString(), null, "its links form a loop");
      }
      file = file.resolveSibling(Files.readSymbolicLink(file));
    }
    return file;
  }

  /** Finds the names of open streams, which may lead to a regular file that the shell opened. */
  private static boolean isDescriptor(Path file) {
    return file.startsWith("/dev/fd") || file.startsWith("/proc");
  }
}

package org.fragmine.internal.benchmark.peer;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** Files in gSpan's text format, for peers that cannot read them gzipped. */
final class GraphText {
  private GraphText() {}

  /** Returns the file itself or, if it is gzipped, a plain copy in a folder. */
  static Path plain(Path input, Path folder) throws IOException {
    if (!input.toString().endsWith(".gz")) {
      return input;
    }
    Path copy = folder.resolve("input.gspan");
    try (InputStream in = new GZIPInputStream(Files.newInputStream(input))) {
      Files.copy(in, copy);
    }
    return copy;
  }
}

package org.fragmine.internal.benchmark.library;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The benchmark's tables of real molecules, whose rows are {@code smiles,class}. */
public final class Screens {
  private Screens() {}

  public static List<String> smiles(Path table) throws IOException {
    try (Stream<String> lines = Files.lines(table)) {
      return lines.skip(1).map(line -> line.substring(0, line.indexOf(','))).toList();
    }
  }
}

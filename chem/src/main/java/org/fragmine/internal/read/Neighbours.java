package org.fragmine.internal.read;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;

/** Advice for a file name that was mistyped. */
final class Neighbours {
  private static final List<String> EXTENSIONS =
      List.of(".smi", ".smiles", ".csv", ".tsv", ".xlsx", ".sdf", ".sd", ".mol", ".gspan", ".gz");

  private Neighbours() {}

  /** Returns a sentence that lists the readable files in the missing file's folder. */
  static String of(Path missing) {
    File folder = missing.toAbsolutePath().toFile().getParentFile();
    String[] names = folder == null ? null : folder.list();
    if (names == null) {
      return "Check the path: there is no such folder either.";
    }
    SortedSet<String> readable = new TreeSet<>();
    for (String name : names) {
      if (EXTENSIONS.stream().anyMatch(name.toLowerCase(Locale.ROOT)::endsWith)) {
        readable.add(name);
      }
    }
    return readable.isEmpty()
        ? "Check the name and the folder."
        : "Its folder has " + Text.listed(readable) + ".";
  }
}

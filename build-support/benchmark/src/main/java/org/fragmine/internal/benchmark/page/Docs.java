package org.fragmine.internal.benchmark.page;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * A folder of Markdown pages. A page asks for a section with the lines {@code <!-- benchmark NAME
 * -->} and {@code <!-- end -->}; all text outside such markers is left alone.
 */
public final class Docs {
  private static final String END = "<!-- end -->";

  private final Path folder;

  public Docs(Path folder) {
    this.folder = folder;
  }

  /** Replaces a section's text in the page that has its markers. */
  public void replace(String section, String text) throws IOException {
    String start = "<!-- benchmark " + section + " -->";
    for (Path page : pages()) {
      String old = Files.readString(page);
      int from = old.indexOf(start);
      if (from >= 0) {
        int to = old.indexOf("<!--", from + start.length());
        if (!old.startsWith(END, to)) {
          throw new IOException(page + " lacks the line " + END + " after " + start);
        }
        String body = start + "\n\n" + text.strip() + "\n\n";
        Files.writeString(page, old.substring(0, from) + body + old.substring(to));
        return;
      }
    }
    throw new IOException("no page in " + folder + " has the line " + start);
  }

  private List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".md")).sorted().toList();
    }
  }
}

package org.fragmine.site;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where the build has put the site. */
final class Site {
  static final Path FOLDER = Path.of("target/repository").toAbsolutePath();
  static final String BUNDLE_ID = "org.fragmine.knime";

  private Site() {}

  static Path bundle() throws IOException {
    return find(FOLDER.resolve("plugins"), BUNDLE_ID + "_*.jar");
  }

  /** The zip's address, as KNIME forms it when a user adds an archive. */
  static String archive() throws IOException {
    return "jar:" + find(FOLDER.getParent(), "fragmine-update-site-*.zip").toUri() + "!/";
  }

  private static Path find(Path folder, String glob) throws IOException {
    try (DirectoryStream<Path> matches = Files.newDirectoryStream(folder, glob)) {
      return matches.iterator().next();
    }
  }
}

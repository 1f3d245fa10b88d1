package org.fragmine.testflows;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** The files that the other modules have built, and the JDK's tools to work on them. */
final class Build {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  /** Kept after the run, for KNIME's log and results. */
  static final Path WORK = ROOT.resolve("test-workflows/target/knime");

  private Build() {}

  /** The bundle as the update site serves it. */
  static Path bundle() throws IOException {
    return files(ROOT.resolve("update-site/target/repository/plugins"), ".jar").get(0);
  }

  static List<Path> files(Path folder, String suffix) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile)
          .filter(file -> file.toString().endsWith(suffix))
          .sorted()
          .toList();
    }
  }

  static Path emptyFolder(String name) throws IOException {
    Path folder = WORK.resolve(name);
    if (Files.exists(folder)) {
      try (Stream<Path> all = Files.walk(folder)) {
        for (Path path : all.sorted((a, b) -> b.compareTo(a)).toList()) {
          Files.delete(path);
        }
      }
    }
    return Files.createDirectories(folder);
  }

  /** Unpacks the entries whose names end with the suffix. */
  static void unzip(Path archive, String suffix, Path folder) throws IOException {
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(archive))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Path file = folder.resolve(entry.getName()).normalize();
        if (!entry.isDirectory() && entry.getName().endsWith(suffix) && file.startsWith(folder)) {
          Files.createDirectories(file.getParent());
          Files.copy(zip, file);
        }
      }
    }
  }

  static void compile(Path sources, List<Path> classPath, Path classes) throws IOException {
    String path = String.join(File.pathSeparator, strings(classPath.stream()));
    Stream<String> options =
        Stream.of("-proc:none", "-encoding", "UTF-8", "-cp", path, "-d", classes.toString());
    run("javac", strings(Stream.concat(options, files(sources, ".java").stream())));
  }

  static void run(String tool, String... arguments) {
    StringWriter output = new StringWriter();
    PrintWriter writer = new PrintWriter(output);
    if (ToolProvider.findFirst(tool).orElseThrow().run(writer, writer, arguments) != 0) {
      throw new AssertionError(tool + " failed:\n" + output);
    }
  }

  private static String[] strings(Stream<?> items) {
    return items.map(Object::toString).toArray(String[]::new);
  }
}

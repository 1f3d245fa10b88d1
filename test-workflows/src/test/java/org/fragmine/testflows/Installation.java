package org.fragmine.testflows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** The KNIME that {@code -Dknime.home} names. It is read and run, but never changed. */
final class Installation {
  private static final String BUNDLE_LIST = "org.eclipse.equinox.simpleconfigurator/bundles.info";

  private final Path home = Build.ROOT.resolve(System.getProperty("knime.home"));

  Installation() {
    if (!Files.exists(home.resolve("knime.ini"))) {
      throw new IllegalArgumentException(
          home + " has no knime.ini. Set knime.home to the folder that holds it and plugins/.");
    }
  }

  boolean has(String bundle) throws IOException {
    return !plugins(bundle + "_").isEmpty();
  }

  /** The jars and folders of all bundles, and the jars nested in KNIME's core bundles. */
  List<Path> classPath() throws IOException {
    Path unpacked = Build.emptyFolder("nested-jars");
    List<Path> path = new ArrayList<>();
    for (Path plugin : plugins("")) {
      path.add(plugin);
      if (Files.isDirectory(plugin)) {
        try (Stream<Path> inside = Files.walk(plugin, 2)) {
          inside.filter(file -> file.toString().endsWith(".jar")).forEach(path::add);
        }
      } else if (plugin.getFileName().toString().startsWith("org.knime.core")) {
        Build.unzip(plugin, ".jar", unpacked.resolve(plugin.getFileName()));
      }
    }
    path.addAll(Build.files(unpacked, ".jar"));
    return path;
  }

  /** Runs an application with some bundles added, in a configuration and workspace of its own. */
  void run(List<Path> bundles, Path log, String... arguments)
      throws IOException, InterruptedException {
    List<String> ini = Files.readAllLines(home.resolve("knime.ini"));
    List<String> command = new ArrayList<>(List.of(java(ini).toString()));
    command.addAll(ini.subList(ini.indexOf("-vmargs") + 1, ini.size()));
    command.removeIf(String::isBlank);
    command.addAll(List.of("-jar", plugins("org.eclipse.equinox.launcher_").get(0).toString()));
    command.addAll(List.of("-nosplash", "-consoleLog", "-install", home.toString()));
    command.addAll(List.of("-configuration", configuration(bundles).toString()));
    command.addAll(List.of("-data", Build.emptyFolder("workspace").toString()));
    command.addAll(List.of(arguments));
    Process knime =
        new ProcessBuilder(command)
            .directory(home.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    if (!knime.waitFor(20, TimeUnit.MINUTES) || knime.exitValue() != 0) {
      knime.destroyForcibly();
      throw new IOException("KNIME failed or did not end; see " + log);
    }
  }

  /** The JVM that knime.ini names, as a file or as its folder; failing that, the build's. */
  private Path java(List<String> ini) {
    if (!ini.contains("-vm")) {
      return Path.of(System.getProperty("java.home"), "bin", "java");
    }
    Path vm = home.resolve(ini.get(ini.indexOf("-vm") + 1));
    return Files.isDirectory(vm) ? vm.resolve("java") : vm;
  }

  private Path configuration(List<Path> bundles) throws IOException {
    Path folder = Build.emptyFolder("configuration");
    Files.copy(home.resolve("configuration/config.ini"), folder.resolve("config.ini"));
    List<String> lines = new ArrayList<>();
    for (String line : Files.readAllLines(home.resolve("configuration").resolve(BUNDLE_LIST))) {
      // An installed Fragmine would hide the one under test.
      if (!line.startsWith("org.fragmine.")) {
        lines.add(line);
      }
    }
    for (Path bundle : bundles) {
      try (JarFile jar = new JarFile(bundle.toFile())) {
        Attributes manifest = jar.getManifest().getMainAttributes();
        String id = manifest.getValue("Bundle-SymbolicName").replaceFirst(";.*", "");
        String version = manifest.getValue("Bundle-Version");
        lines.add(String.join(",", id, version, bundle.toUri().toString(), "4", "false"));
      }
    }
    Files.createDirectories(folder.resolve(BUNDLE_LIST).getParent());
    Files.write(folder.resolve(BUNDLE_LIST), lines);
    return folder;
  }

  private List<Path> plugins(String prefix) throws IOException {
    try (Stream<Path> all = Files.list(home.resolve("plugins"))) {
      return all.filter(path -> path.getFileName().toString().startsWith(prefix)).sorted().toList();
    }
  }
}

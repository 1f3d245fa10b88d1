package org.fragmine.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs the applications of the real p2, in the Equinox that built the site. */
final class P2 {
  private static final Path EQUINOX =
      Path.of("target/equinox/plugins/org.eclipse.equinox.launcher.jar");

  /** How an application ended, and all that it printed. */
  record Outcome(int exitCode, String output) {}

  private final Path work;

  P2(Path work) {
    this.work = work;
  }

  /** Makes a repository of the plugins/ and features/ in a folder, and returns its address. */
  String publish(Path source) throws IOException, InterruptedException {
    String repository = work.resolve(source.getFileName() + "-repository").toUri().toString();
    Outcome outcome =
        run(
            "org.eclipse.equinox.p2.publisher.FeaturesAndBundlesPublisher",
            "-publishArtifacts",
            "-source",
            source.toString(),
            "-metadataRepository",
            repository,
            "-artifactRepository",
            repository);
    if (outcome.exitCode() != 0) {
      throw new IOException(outcome.output());
    }
    return repository;
  }

  Outcome install(String unit, Path destination, String... repositories)
      throws IOException, InterruptedException {
    return run(
        "org.eclipse.equinox.p2.director",
        "-repository",
        String.join(",", repositories),
        "-installIU",
        unit,
        "-destination",
        destination.toString(),
        "-profile",
        "scratch",
        "-profileProperties",
        "org.eclipse.update.install.features=true");
  }

  private Outcome run(String application, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-XX:TieredStopAtLevel=1");
    // p2 looks for artifacts in, and writes to, the user's ~/.p2.
    command.add("-Duser.home=" + work);
    command.addAll(List.of("-jar", EQUINOX.toString(), "-consoleLog", "-application", application));
    command.addAll(List.of(arguments));
    Path log = Files.createTempFile(work, "p2", ".log");
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    if (!process.waitFor(5, TimeUnit.MINUTES)) {
      process.destroyForcibly();
      throw new IOException(application + " did not end:\n" + Files.readString(log));
    }
    return new Outcome(process.exitValue(), Files.readString(log));
  }
}

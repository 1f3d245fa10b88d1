package org.fragmine.testflows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** The bundle, built without KNIME's jars, fits the real ones. */
class LinkageIT {
  private final Installation knime = new Installation();

  @Test
  void everyDeclaredMemberExistsWithTheSameDescriptor() throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path entry : knime.classPath()) {
      urls.add(entry.toUri().toURL());
    }
    List<Path> declarations =
        Build.files(Build.ROOT.resolve("build-support/knime-api/target/classes"), ".class");
    List<String> faults = new ArrayList<>();
    try (URLClassLoader real =
        new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      for (Path declaration : declarations) {
        if (!declaration.endsWith("package-info.class")) {
          faults.addAll(new Linkage(real).faults(Linkage.parse(Files.readAllBytes(declaration))));
        }
      }
    }

    assertThat(declarations).isNotEmpty();
    assertThat(faults).isEmpty();
  }

  /** Shows what signatures cannot: an abstract method left open, or a final one overridden. */
  @Test
  void thePluginCompilesAgainstTheInstallation() throws Exception {
    Path embedded = Build.emptyFolder("embedded-jars");
    Build.unzip(Build.bundle(), ".jar", embedded);
    List<Path> classPath = new ArrayList<>(Build.files(embedded, ".jar"));
    classPath.addAll(knime.classPath());
    classPath.add(
        Path.of(Nullable.class.getProtectionDomain().getCodeSource().getLocation().toURI()));
    Path classes = Build.emptyFolder("plugin-classes");

    Build.compile(Build.ROOT.resolve("plugin/src/main/java"), classPath, classes);

    assertThat(Build.files(classes, "NodeFactory.class")).isNotEmpty();
  }
}

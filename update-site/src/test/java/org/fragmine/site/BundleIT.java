package org.fragmine.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.eclipse.osgi.launch.Equinox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/** The bundle that the site serves has all that it needs, and nothing that it must not have. */
class BundleIT {
  @TempDir Path work;

  @Test
  void minesAndDrawsInEquinox() throws Exception {
    Map<?, ?> result = probe();

    assertThat(result.get("fragments")).isEqualTo(1);
    assertThat(result.get("members")).isEqualTo(List.of("pyridine", "nicotine"));
    assertThat(result.get("rejected")).isEqualTo("broken");
    assertThat((String) result.get("report")).contains("<script", "nicotine");
    int[] pixels = ((BufferedImage) result.get("picture")).getRGB(0, 0, 120, 90, null, 0, 120);
    assertThat(Arrays.stream(pixels).distinct()).hasSizeGreaterThan(10);
  }

  @Test
  void shipsNoKnimeClassAndExportsNothing() throws IOException {
    List<String> names = new ArrayList<>();
    for (Map.Entry<String, byte[]> entry : contents().entrySet()) {
      names.add(entry.getKey());
      if (entry.getKey().endsWith(".jar")) {
        names.addAll(Jars.read(new ByteArrayInputStream(entry.getValue())).keySet());
      }
    }

    assertThat(names)
        .contains("META-INF/LICENSE", "META-INF/NOTICE", "org/fragmine/Fragmine.class")
        .noneMatch(name -> name.startsWith("org/knime/"));
    try (JarFile jar = new JarFile(Site.bundle().toFile())) {
      assertThat(jar.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE)).isNull();
    }
  }

  @Test
  void registersEachNodeFactoryThatItHolds() throws IOException {
    Map<String, byte[]> contents = contents();
    List<String> registered =
        Pattern.compile("factory-class=\"([^\"]+)\"")
            .matcher(new String(contents.get("plugin.xml"), UTF_8))
            .results()
            .map(factory -> factory.group(1).replace('.', '/') + ".class")
            .toList();

    assertThat(contents.keySet())
        .filteredOn(name -> name.endsWith("NodeFactory.class"))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(registered);
  }

  private static Map<String, byte[]> contents() throws IOException {
    return Jars.read(Files.newInputStream(Site.bundle()));
  }

  /** Runs the probe with no way out to this test's class path, which has the library too. */
  private Map<?, ?> probe() throws Exception {
    Equinox equinox =
        new Equinox(
            Map.of(
                Constants.FRAMEWORK_STORAGE,
                work.resolve("storage").toString(),
                "osgi.compatibility.bootdelegation",
                "false"));
    equinox.start();
    Thread thread = Thread.currentThread();
    ClassLoader testLoader = thread.getContextClassLoader();
    try {
      BundleContext context = equinox.getBundleContext();
      install(context, Jars.placeholderBundle(work, "org.knime.core", "5.8.0"));
      install(context, Jars.placeholderBundle(work, "org.knime.core.ui", "5.8.0"));
      install(context, Jars.fragment(work, Site.BUNDLE_ID, Probe.class));
      Bundle bundle = install(context, Site.bundle());
      bundle.start();
      thread.setContextClassLoader(ClassLoader.getPlatformClassLoader());
      Object probe = bundle.loadClass(Probe.class.getName()).getConstructor().newInstance();
      assertThat(probe).isNotInstanceOf(Probe.class);
      return (Map<?, ?>) ((Callable<?>) probe).call();
    } finally {
      thread.setContextClassLoader(testLoader);
      equinox.stop();
      equinox.waitForStop(0);
    }
  }

  private static Bundle install(BundleContext context, Path jar) throws Exception {
    return context.installBundle(jar.toUri().toString());
  }
}

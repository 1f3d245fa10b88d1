package org.fragmine.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Reads jars, and writes the small ones that stand in for KNIME's. */
final class Jars {
  private Jars() {}

  /** An empty bundle with the name and version of one of KNIME's. */
  static Path placeholderBundle(Path folder, String id, String version) throws IOException {
    return write(
        folder.resolve(id + "_" + version + ".jar"),
        Map.of("META-INF/MANIFEST.MF", manifest(id, version, "")));
  }

  /** Stands for the unit by which an installation tells p2 that it runs on Java 17. */
  static Path placeholderJava(Path folder) throws IOException {
    String capability = "Provide-Capability: osgi.ee;osgi.ee=JavaSE;version:Version=17\n";
    return write(
        folder.resolve("jre.jar"),
        Map.of("META-INF/MANIFEST.MF", manifest("jre", "17.0.0", capability)));
  }

  /** An empty feature with the name and version of one of KNIME's. */
  static Path placeholderFeature(Path folder, String id, String version) throws IOException {
    String xml = "<feature id=\"%s\" version=\"%s\"/>".formatted(id, version);
    return write(folder.resolve(id + ".jar"), Map.of("feature.xml", xml.getBytes(UTF_8)));
  }

  /** An OSGi fragment, which puts one class into the class loader of its host. */
  static Path fragment(Path folder, String host, Class<?> guest) throws IOException {
    Map<String, byte[]> entries = new TreeMap<>();
    entries.put(
        "META-INF/MANIFEST.MF", manifest("guest", "1.0.0", "Fragment-Host: " + host + "\n"));
    String name = guest.getName().replace('.', '/') + ".class";
    try (InputStream in = guest.getClassLoader().getResourceAsStream(name)) {
      entries.put(name, in.readAllBytes());
    }
    return write(folder.resolve("guest.jar"), entries);
  }

  static Map<String, byte[]> read(InputStream jar) throws IOException {
    Map<String, byte[]> entries = new HashMap<>();
    try (ZipInputStream zip = new ZipInputStream(jar)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        entries.put(entry.getName(), zip.readAllBytes());
      }
    }
    return entries;
  }

  private static byte[] manifest(String id, String version, String more) {
    return """
        Manifest-Version: 1.0
        Bundle-ManifestVersion: 2
        Bundle-SymbolicName: %s
        Bundle-Version: %s
        %s"""
        .formatted(id, version, more)
        .getBytes(UTF_8);
  }

  private static Path write(Path jar, Map<String, byte[]> entries) throws IOException {
    Files.createDirectories(jar.getParent());
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return jar;
  }
}

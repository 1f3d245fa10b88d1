package org.fragmine.internal.benchmark.measure;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The hardware and Java on which figures are taken. */
public final class Machine {
  public static final int CORES = Runtime.getRuntime().availableProcessors();

  private Machine() {}

  /** Returns a text such as "2 cores of AMD EPYC, 23 GB, Linux, Java 17.0.15". */
  public static String describe() throws IOException {
    long bytes =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
    return String.join(
        ", ",
        CORES + " cores of " + processor(),
        (bytes >> 30) + " GB",
        System.getProperty("os.name"),
        "Java " + System.getProperty("java.version"));
  }

  private static String processor() throws IOException {
    Path info = Path.of("/proc/cpuinfo");
    List<String> lines = Files.exists(info) ? Files.readAllLines(info) : List.of();
    return lines.stream()
        .filter(line -> line.startsWith("model name"))
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .findFirst()
        .orElse(System.getProperty("os.arch"));
  }
}

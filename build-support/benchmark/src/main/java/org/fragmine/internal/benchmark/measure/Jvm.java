package org.fragmine.internal.benchmark.measure;

import java.nio.file.Path;
import java.util.List;

/** Commands that start another JVM like this one. */
public final class Jvm {
  /** The path of this JVM's {@code java}. */
  public static final String PROGRAM =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private Jvm() {}

  /** Returns the command that runs a class of the benchmark, with no flags. */
  public static List<String> command(Class<?> main, String argument) {
    return List.of(PROGRAM, "-cp", System.getProperty("java.class.path"), main.getName(), argument);
  }
}

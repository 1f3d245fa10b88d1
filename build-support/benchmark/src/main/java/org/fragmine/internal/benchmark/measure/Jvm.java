package org.fragmine.internal.benchmark.measure;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Commands that start another JVM like this one. */
public final class Jvm {
  /** The path of this JVM's {@code java}. */
  public static final String PROGRAM =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private Jvm() {}

  /** Returns the command that runs a class of the benchmark, with no flag but the heap. */
  public static List<String> command(String heap, Class<?> main, List<String> arguments) {
    List<String> command = new ArrayList<>(List.of(PROGRAM, "-Xmx" + heap));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(arguments);
    return command;
  }
}

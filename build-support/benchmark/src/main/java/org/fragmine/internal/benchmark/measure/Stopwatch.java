package org.fragmine.internal.benchmark.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Times whole processes. GNU time reads their peak memory, which Java cannot. */
public final class Stopwatch {
  /** A run that takes longer varies too little to be worth repeating. */
  private static final double LONG_RUN_SECONDS = 10;

  /** The exit code of Fragmine at a limit of time, memory or fragments. */
  private static final int CUT_OFF = 3;

  private final Path folder;
  private final Duration cap;
  private final Consumer<String> failures;

  /**
   * Makes a stopwatch.
   *
   * @param folder where the processes run and leave their output
   * @param cap the time after which a process is ended
   * @param failures hears of each process that fails
   */
  public Stopwatch(Path folder, Duration cap, Consumer<String> failures) {
    this.folder = folder;
    this.cap = cap;
    this.failures = failures;
  }

  /** Repeats a short command, and returns the run of median time or the first that fails. */
  public Run median(int repeats, String name, List<String> command, Map<String, String> variables)
      throws IOException, InterruptedException {
    List<Run> runs = new ArrayList<>();
    while (runs.size() < repeats) {
      Run run = once(name, command, variables);
      if (!run.finished() || (runs.isEmpty() && run.seconds() > LONG_RUN_SECONDS)) {
        return run;
      }
      runs.add(run);
    }
    runs.sort(Comparator.comparingDouble(Run::seconds));
    return runs.get(repeats / 2);
  }

  /** Runs a command with some more environment variables. */
  public Run once(String name, List<String> command, Map<String, String> variables)
      throws IOException, InterruptedException {
    Path output = folder.resolve(name + ".out");
    Path log = folder.resolve(name + ".log");
    Path memory = folder.resolve(name + ".kb");
    ProcessBuilder builder = new ProcessBuilder("time", "-f", "%M", "-o", memory.toString());
    builder.command().addAll(command);
    builder.environment().putAll(variables);
    builder.directory(folder.toFile()).redirectOutput(output.toFile()).redirectError(log.toFile());
    // Truncating the last run's output would count as this run's time.
    Files.deleteIfExists(output);

    long start = System.nanoTime();
    Process process = builder.start();
    boolean exited = process.waitFor(cap.toMillis(), TimeUnit.MILLISECONDS);
    double seconds = (System.nanoTime() - start) / 1e9;
    if (exited && process.exitValue() == 0) {
      return new Run(
          seconds, Long.parseLong(Files.readString(memory).strip()) / 1024.0, output, log);
    }
    if (exited && process.exitValue() != CUT_OFF) {
      failures.accept(name + " exited with " + process.exitValue() + "; see " + log);
      return new Run(Double.NaN, Double.NaN, output, log);
    }
    // Once its command is gone, time exits by itself.
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.waitFor();
    System.err.println(name + " was cut off by " + (exited ? "a limit; see " + log : "--cap"));
    return new Run(Double.POSITIVE_INFINITY, Double.NaN, output, log);
  }
}

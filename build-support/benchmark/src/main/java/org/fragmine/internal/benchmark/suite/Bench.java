package org.fragmine.internal.benchmark.suite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fragmine.internal.benchmark.measure.Call;
import org.fragmine.internal.benchmark.measure.Machine;
import org.fragmine.internal.benchmark.measure.Run;
import org.fragmine.internal.benchmark.measure.Stopwatch;
import org.fragmine.internal.benchmark.measure.Tally;
import org.fragmine.internal.benchmark.page.Docs;
import org.fragmine.internal.benchmark.page.Plot;
import org.fragmine.internal.benchmark.peer.Peer;
import org.fragmine.internal.benchmark.peer.Workload;

/** What all suites share: the means to run Fragmine, and to publish what they measure. */
public final class Bench {
  /** The heap of every run that names no other. */
  static final String HEAP = "512m";

  final Folders folders;
  final List<Workload> workloads;
  final List<Peer> peers;
  final int repeats;
  final Duration cap;
  final Stopwatch stopwatch;
  private final boolean updatesDocs;
  private final List<String> failures = new ArrayList<>();
  private Suite suite = Suite.WORKLOADS;

  public Bench(
      Folders folders,
      List<Workload> workloads,
      List<Peer> peers,
      int repeats,
      Duration cap,
      boolean updatesDocs) {
    this.folders = folders;
    this.workloads = workloads;
    this.peers = peers;
    this.repeats = repeats;
    this.cap = cap;
    this.updatesDocs = updatesDocs;
    stopwatch = new Stopwatch(folders.work(), cap, failures::add);
  }

  /** Runs Fragmine once, so that no measurement includes the launcher's build. */
  public void buildFragmine() throws IOException, InterruptedException {
    Run run = once("build", HEAP, Startup.EXAMPLE);
    if (!run.finished()) {
      throw new IOException("Fragmine does not start; see " + run.log());
    }
  }

  /** Returns what went wrong so far. A missed target is a figure, not a failure. */
  public List<String> failures() {
    return List.copyOf(failures);
  }

  void fail(String what) {
    failures.add(what);
  }

  void begin(Suite next) {
    suite = next;
  }

  /** Times the launcher. Among the arguments, a data set goes by its file name. */
  Run fragmine(String name, String arguments) throws IOException, InterruptedException {
    return median(repeats, name, HEAP, arguments);
  }

  Run once(String name, String heap, String arguments) throws IOException, InterruptedException {
    return median(1, name, heap, arguments);
  }

  Run median(int runs, String name, String heap, String arguments)
      throws IOException, InterruptedException {
    System.err.println("fragmine " + arguments);
    List<String> command = new ArrayList<>(List.of(folders.root().resolve("fragmine").toString()));
    for (String word : arguments.split(" ", -1)) {
      Path file = (word.startsWith("examples/") ? folders.root() : folders.data()).resolve(word);
      command.add(Files.isRegularFile(file) ? file.toString() : word);
    }
    return stopwatch.median(runs, name, command, Map.of("JAVA_OPTS", "-Xmx" + heap));
  }

  /** Returns the cell for the number of fragments that a run wrote. */
  static Object fragments(Run run) throws IOException {
    return run.finished() ? (Object) Tally.ofTable(run.output()).fragments() : "–";
  }

  Call call(String arguments) {
    System.err.println("in this process: " + arguments);
    return Call.parse(folders.data(), arguments);
  }

  /** Draws a plot, and returns the Markdown that shows it. */
  String draw(String name, String description, Plot plot) throws IOException {
    String file = "plots/" + name + ".png";
    plot.write((updatesDocs ? folders.root().resolve("docs") : folders.work()).resolve(file));
    return "![" + description + "](" + file + ")\n";
  }

  /** Prints a section's paragraphs and, if asked to, puts them into the docs. */
  void publish(String section, Object... paragraphs) throws IOException {
    StringBuilder text = new StringBuilder();
    for (Object paragraph : paragraphs) {
      text.append(paragraph.toString().strip()).append("\n\n");
    }
    text.append(
        "<sub>Suite `%s`, %s: %s.</sub>\n"
            .formatted(suite, LocalDate.now(ZoneOffset.UTC), Machine.describe()));
    System.out.println("## " + section + "\n\n" + text);
    if (updatesDocs) {
      new Docs(folders.root().resolve("docs")).replace(section, text.toString());
    }
  }
}

package org.fragmine.internal.benchmark.peer;

/** The mining tasks on which Fragmine is compared with its peers. */
public enum Workload {
  A("compound422.gspan", 22, Task.ALL),
  B("hiv.gspan.gz", 412, Task.ALL),
  C("compound422.gspan", 22, Task.CLOSED),
  D("chemical340.gspan", 7, Task.CLOSED),
  E("bace.csv", 152, Task.CLOSED),
  F("hiv.csv", 2057, Task.CLOSED),
  G("hiv.csv", 412, Task.RINGS),
  H("hiv.csv", 15, Task.CONTRAST);

  /** The options that give Fragmine the atom and bond labels of MoSS. */
  public static final String PEER_LABELS = "--atoms element --aromaticity as-written";

  static final int MAX_INACTIVES = 40;

  /** What is asked for. A contrast is ring mode with the actives as the focus. */
  enum Task {
    ALL("--report all"),
    CLOSED("--report closed"),
    RINGS("--rings 5-6"),
    CONTRAST(
        "--rings 5-6 --class-column HIV_active --focus 1 --max-complement-support "
            + MAX_INACTIVES);

    private final String options;

    Task(String options) {
      this.options = options;
    }
  }

  private final String input;
  private final int minSupport;
  private final Task task;

  Workload(String input, int minSupport, Task task) {
    this.input = input;
    this.minSupport = minSupport;
    this.task = task;
  }

  /** Returns the name of the input file. */
  public String input() {
    return input;
  }

  /** Tells whether the input is labelled graphs, whose labels no option changes. */
  public boolean isGraphs() {
    return input.contains(".gspan");
  }

  /** Returns the arguments of {@code fragmine mine}, with the default labels. */
  public String arguments() {
    return input + " --min-support " + minSupport + " " + task.options;
  }

  /** Returns the arguments of {@code fragmine mine}, with the labels of the peers. */
  public String argumentsAsPeer() {
    return isGraphs() ? arguments() : arguments() + " " + PEER_LABELS;
  }

  int minSupport() {
    return minSupport;
  }

  Task task() {
    return task;
  }
}

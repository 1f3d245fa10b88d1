package org.fragmine.internal.benchmark.peer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fragmine.internal.benchmark.measure.Run;
import org.fragmine.internal.benchmark.measure.Tally;

/** Another miner, which the user has built. */
public interface Peer {
  String name();

  /** Tells whether this miner can do what a workload asks for. */
  boolean runs(Workload workload);

  /**
   * Writes the input in this miner's format, and returns the command that mines it.
   *
   * @param input the workload's input file
   * @param folder an empty folder for the converted input and the result
   */
  List<String> prepare(Workload workload, Path input, Path folder) throws IOException;

  /** Reads what the command found. */
  Tally result(Workload workload, Run run, Path folder) throws IOException;

  /** Returns the known fault of this miner that explains how Fragmine's result differs, if any. */
  default Optional<String> knownFault(Workload workload, Tally.Difference difference) {
    return Optional.empty();
  }
}

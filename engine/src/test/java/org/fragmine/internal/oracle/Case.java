package org.fragmine.internal.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Control;
import org.fragmine.internal.search.Database;
import org.fragmine.internal.search.Found;
import org.fragmine.internal.search.Miner;

/**
 * A mining task and the oracle's answer.
 *
 * @param name how to make this case again
 * @param expected each fragment with its rows
 */
public record Case(
    String name, Database database, Constraints constraints, Map<Shape, List<Integer>> expected) {

  /** Asks the oracle, after marking the rings if the constraints have a range. */
  public static Case of(String name, Database unmarked, Constraints constraints) {
    Database database = Cases.marked(unmarked, constraints.rings());
    return new Case(name, database, constraints, new Oracle(database).mine(constraints));
  }

  /** Fails unless the miner reports the expected fragments, supports and rows, each once. */
  public void check(Miner miner, int threads) {
    Map<Shape, List<Integer>> actual = run(miner, new Control(threads), () -> {});
    if (!actual.equals(expected)) {
      fail(
          "%s%nmissing:%n%s%nunexpected:%n%s",
          this, difference(expected, actual), difference(actual, expected));
    }
  }

  /** Returns what the miner reports. Fails on a duplicate, or supports that belie the rows. */
  public Map<Shape, List<Integer>> run(Miner miner, Control control, Runnable afterEach) {
    Map<Shape, List<Integer>> actual = new ConcurrentHashMap<>();
    Map<Shape, String> faults = new ConcurrentHashMap<>();
    miner.mine(
        database,
        constraints,
        found -> {
          Shape shape = Shape.of(found.graph());
          if (actual.put(shape, Arrays.stream(found.rows()).boxed().toList()) != null) {
            faults.put(shape, "reported twice");
          } else if (!supportsMatchRows(found)) {
            faults.put(shape, "supports do not match rows");
          }
          afterEach.run();
        },
        control);
    assertThat(faults).as(this::toString).isEmpty();
    return actual;
  }

  private boolean supportsMatchRows(Found found) {
    long focus = Arrays.stream(found.rows()).filter(database::inFocus).count();
    return found.support() == focus && found.complementSupport() == found.rows().length - focus;
  }

  private static String difference(Map<Shape, List<Integer>> all, Map<Shape, List<Integer>> less) {
    return all.entrySet().stream()
        .filter(entry -> !entry.getValue().equals(less.get(entry.getKey())))
        .limit(5)
        .map(entry -> "  " + entry.getKey() + " in rows " + entry.getValue())
        .collect(Collectors.joining("\n"));
  }

  @Override
  public String toString() {
    String rows =
        database.graphs().stream().map(Graph::toString).collect(Collectors.joining("\n  "));
    return name + "\n" + constraints + "\n" + database.focusCount() + " in focus of\n  " + rows;
  }
}

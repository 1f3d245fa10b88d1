package org.fragmine.internal.compress;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.Subgraphs;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Control;
import org.fragmine.internal.search.Database;
import org.fragmine.internal.search.Found;

/**
 * Subdue, after Cook and Holder, "Substructure Discovery Using Minimum Description Length and
 * Background Knowledge" (1994), with exact matches only: a beam search for the fragments whose
 * instances, each replaced by one vertex, leave the shortest description of the focus.
 *
 * <p>The search is greedy and, among many rows, runs on a sample; so it may miss the best fragment.
 * What it reports is counted in all rows. A step costs the beam's width times the occurrences of a
 * fragment in the sample times its size.
 */
public final class Subdue {
  private static final int SPARE = 3;

  private final Database database;
  private final Constraints constraints;
  private final Settings settings;
  private final Control control;
  private final Encoding encoding;
  private final Focus focus;

  private Subdue(Database database, Constraints constraints, Settings settings, Control control) {
    this.database = database;
    this.constraints = constraints;
    this.settings = settings;
    this.control = control;
    List<Graph> rows = database.graphs().subList(0, database.focusCount());
    encoding = new Encoding(rows);
    focus = new Focus(rows, encoding, control);
  }

  /**
   * How far to search.
   *
   * @param beamWidth how many fragments of each step grow further
   * @param results how many fragments to report from each round
   * @param rounds how often to replace the best fragment's instances and search again
   */
  public record Settings(int beamWidth, int results, int rounds) {
    public Settings {
      if (beamWidth < 1 || results < 1 || rounds < 1) {
        throw new IllegalArgumentException("each setting is at least 1");
      }
    }
  }

  /**
   * A fragment that compresses the focus.
   *
   * @param fragment the fragment atom by atom, with all rows that contain it, replaced or not
   * @param round the round that found it, from 1
   * @param instances how many of its occurrences were left to replace; no two share a vertex
   * @param compression the length of the description, with this fragment and the best one of each
   *     earlier round, as a share of the original length
   */
  public record Result(Found fragment, int round, int instances, double compression) {}

  /** Thrown when a graph has too many rings of the range to grow fragments ring by ring. */
  public static final class TooManyRingsException extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /**
   * Returns the best fragments of each round, best first; after a stop, the best found until then.
   * Of the constraints, the minimum support, the sizes and the rings apply.
   */
  public static List<Result> compress(
      Database database, Constraints constraints, Settings settings, Control control) {
    if (constraints.core() != null || constraints.maxComplementSupport() != Constraints.UNLIMITED) {
      throw new IllegalArgumentException("a beam can aim at neither a core nor a rare fragment");
    }
    return new Subdue(database, constraints, settings, control).run();
  }

  private List<Result> run() {
    long vertices = 0;
    long edges = 0;
    for (int row = 0; row < database.focusCount(); row++) {
      vertices += database.graph(row).vertexCount();
      edges += database.graph(row).edgeCount();
    }
    double original = encoding.bits(vertices, edges);
    double length = original;
    List<Result> results = new ArrayList<>();
    for (int round = 1; round <= settings.rounds() && !control.stopped(); round++) {
      List<Finalist> best = rate(search());
      if (best.isEmpty()) {
        break;
      }
      for (Finalist finalist : best) {
        Found fragment = locate(encoding.decode(finalist.graph));
        double compression = (length - finalist.saving) / original;
        results.add(new Result(fragment, round, finalist.instances, compression));
      }
      length -= best.get(0).saving;
      if (round < settings.rounds()) {
        focus.fold(best.get(0).graph);
      }
      control.progress((double) round / settings.rounds());
    }
    return results;
  }

  /** A sample may misjudge, so it is given a lenient threshold and names some spare fragments. */
  private List<Graph> search() {
    List<Part> sample = focus.sample(constraints.rings());
    if (sample.isEmpty()) {
      return List.of();
    }
    Settings wider = settings;
    Constraints lenient = constraints;
    if (focus.stride() > 1) {
      wider = new Settings(settings.beamWidth(), settings.results() + SPARE, 1);
      int minSupport = Math.max(1, constraints.minSupport() * 9 / 10 / focus.stride());
      lenient = constraints.withSupport(minSupport, Constraints.UNLIMITED);
    }
    return new BeamSearch(sample, encoding, wider, lenient, control).run();
  }

  private record Finalist(Graph graph, int instances, double saving) {}

  /** Counts in all rows, and returns the best fragments that save any bits, best first. */
  private List<Finalist> rate(List<Graph> fragments) {
    List<Finalist> finalists = new ArrayList<>();
    for (Graph fragment : fragments) {
      // After a limit the best so far are still wanted, but nobody waits for a cancelled search.
      if (control.stopReason() == Control.Stop.CANCELLED) {
        return List.of();
      }
      Focus.Tally tally = focus.tally(fragment);
      double saving = encoding.saving(Encoding.Size.of(fragment), tally.instances());
      if (saving > 0 && tally.rows() >= constraints.minSupport()) {
        finalists.add(new Finalist(fragment, tally.instances(), saving));
      }
    }
    finalists.sort((one, other) -> Double.compare(other.saving, one.saving));
    return finalists.subList(0, Math.min(finalists.size(), settings.results()));
  }

  private Found locate(Graph fragment) {
    BitSet rows = new BitSet();
    for (int row = 0; row < database.size(); row++) {
      rows.set(row, Subgraphs.contains(database.graph(row), fragment));
    }
    return new Located(fragment, rows, rows.get(0, database.focusCount()).cardinality());
  }

  private record Located(Graph graph, BitSet rowSet, int support) implements Found {
    @Override
    public int complementSupport() {
      return rowSet.cardinality() - support;
    }

    @Override
    public int[] rows() {
      return rowSet.stream().toArray();
    }
  }
}

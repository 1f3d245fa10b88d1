package org.fragmine.internal.compress;

import org.fragmine.internal.search.Parallel;
import org.fragmine.internal.graph.RingRange;
import org.jspecify.annotations.Nullable;
import java.util.stream.IntStream;
import java.util.Collections;
import java.util.Arrays;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fragmine.internal.compress.BeamSearch.Rated;
import org.fragmine.internal.graph.Canonical;
import org.fragmine.internal.graph.Components;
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
 * <p>The search is greedy and may miss the best fragment, but what it reports is true. A step costs
 * the beam's width times the occurrences of a fragment times its size.
 */
public final class Subdue {
  private Subdue() {}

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
    List<Graph> focus = database.graphs().subList(0, database.focusCount());
    Encoding encoding = new Encoding(focus);
    List<Part> parts = parts(focus, constraints.rings(), encoding, control);
    long vertices = 0;
    long edges = 0;
    for (Graph graph : focus) {
      vertices += graph.vertexCount();
      edges += graph.edgeCount();
    }
    double original = encoding.bits(vertices, edges);
    double length = original;
    List<Result> results = new ArrayList<>();
    for (int round = 1; round <= settings.rounds() && !parts.isEmpty() && !control.stopped(); round++) {
      List<Rated> best = new BeamSearch(parts, encoding, settings, constraints, control).run();
      if (best.isEmpty()) {
        break;
      }
      for (Rated rated : best) {
        Found fragment = locate(Canonical.form(encoding.decode(rated.child().graph)), database);
        double compression = (length - rated.saving()) / original;
        results.add(new Result(fragment, round, rated.child().instanceCount(), compression));
      }
      length -= best.get(0).saving();
      if (round < settings.rounds()) {
        parts = fold(parts, best.get(0).child().instances());
      }
      control.progress((double) round / settings.rounds());
    }
    return results;
  }

  private static List<Part> parts(List<Graph> rows, @Nullable RingRange rings, Encoding encoding, Control control) {
    List<List<Part>> byRow = new ArrayList<>(Collections.nCopies(rows.size(), List.of()));
    Parallel.forEach(
        IntStream.range(0, rows.size()).boxed().toList(),
        control,
        row -> {
          List<Part> ofRow = new ArrayList<>();
          for (Graph component : Components.of(rows.get(row))) {
            ofRow.add(Part.of(row, component, rings, encoding));
          }
          byRow.set(row, ofRow);
        });
    List<Part> parts = new ArrayList<>();
    byRow.forEach(parts::addAll);
    return parts;
  }

  private static List<Part> fold(List<Part> parts, Occurrences instances) {
    Map<Integer, BitSet> edgesByPart = new HashMap<>();
    int[] vertices = new int[instances.fragment.vertexCount()];
    int[] edges = new int[instances.fragment.edgeCount()];
    for (int instance = 0; instance < instances.size(); instance++) {
      instances.copy(instance, vertices, edges);
      BitSet ofPart = edgesByPart.computeIfAbsent(instances.part(instance), part -> new BitSet());
      Arrays.stream(edges).forEach(ofPart::set);
    }
    List<Part> folded = new ArrayList<>(parts);
    edgesByPart.forEach((part, ofPart) -> folded.set(part, parts.get(part).fold(ofPart)));
    return folded;
  }

  private static Found locate(Graph fragment, Database database) {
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

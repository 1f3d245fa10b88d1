package org.fragmine.internal.levelwise;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import java.util.function.Predicate;
import org.fragmine.internal.graph.Canonical;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.levelwise.Core.Orbit;
import org.fragmine.internal.levelwise.Joining.Cut;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Control;
import org.fragmine.internal.search.Counters;
import org.fragmine.internal.search.Database;
import org.fragmine.internal.search.FragmentSink;
import org.fragmine.internal.search.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * The loop that FSG and AGM share: join the frequent fragments of a level into candidates, prune
 * these by downward closure, and count the rest. One instance makes one level.
 *
 * <p>The joins miss nothing. The parts of a fragment, be they edges or vertices, hang together and
 * so have a spanning tree. Without either of two leaves of that tree the fragment is still
 * connected, and frequent; without both it is a connected core that those two share.
 */
final class Apriori<P> {
  /** Candidates that an earlier join had made. */
  static final String PRUNED_DUPLICATE = "pruned_by_repository";

  /** Candidates with an infrequent subfragment. */
  static final String PRUNED_CLOSURE = "pruned_by_downward_closure";

  /** Joins and candidates whose subfragments have too few rows in common. */
  static final String PRUNED_ROW_LISTS = "pruned_by_row_lists";

  /** Searches for a candidate in a molecule. */
  static final String SUBGRAPH_TESTS = "subgraph_tests";

  private static final List<String> COUNTERS =
      List.of(
          Counters.FRAGMENTS,
          SUBGRAPH_TESTS,
          Counters.PRUNED_SUPPORT,
          PRUNED_DUPLICATE,
          PRUNED_CLOSURE,
          PRUNED_ROW_LISTS);

  private final Database database;
  private final Constraints constraints;
  private final Control control;
  private final Joining<P> joining;
  private final Map<Graph, Frequent> below;
  private final Map<Graph, Frequent> level = new ConcurrentHashMap<>();
  private final Set<Graph> candidates = ConcurrentHashMap.newKeySet();
  private final Map<String, LongAdder> counts = new ConcurrentHashMap<>();

  private Apriori(
      Database database,
      Constraints constraints,
      Control control,
      Joining<P> joining,
      Map<Graph, Frequent> below) {
    this.database = database;
    this.constraints = constraints;
    this.control = control;
    this.joining = joining;
    this.below = below;
  }

  /** Runs a whole search. The way of joining may depend on the frequent single edges. */
  static <P> void mine(
      Database database,
      Constraints constraints,
      FragmentSink sink,
      Control control,
      Function<Collection<Graph>, Joining<P>> joiningForEdges) {
    Reporter reporter = new Reporter(constraints, sink, control);
    FirstLevels first = new FirstLevels(database, constraints.minSupport());
    Joining<P> joining = joiningForEdges.apply(first.edges.keySet());
    Map<Graph, Frequent> level = constraints.fits(1, 0) ? first.vertices : Map.of();
    // A level that a stop has cut short cannot tell what is closed, so the reporter never sees it.
    for (int number = 0; !control.stopped(); number++) {
      control.counters().add(Counters.NODES, level.size());
      reporter.accept(level.values());
      if (level.isEmpty()) {
        control.progress(1);
        return;
      }
      if (number == 0) {
        level = constraints.fits(2, 1) ? first.edges : Map.of();
      } else {
        int minSupport = Math.max(constraints.minSupport(), sink.minSupport());
        Constraints now = constraints.withSupport(minSupport, constraints.maxComplementSupport());
        level = new Apriori<>(database, now, control, joining, level).nextLevel();
      }
    }
  }

  private Map<Graph, Frequent> nextLevel() {
    Map<Graph, Core<P>> cores = new ConcurrentHashMap<>();
    Parallel.forEach(List.copyOf(below.values()), control, fragment -> fileUnder(cores, fragment));
    Parallel.forEach(List.copyOf(cores.values()), control, this::joinAll);
    COUNTERS.forEach(name -> control.counters().add(name, counter(name).sum()));
    return level;
  }

  private void fileUnder(Map<Graph, Core<P>> cores, Frequent fragment) {
    for (Cut<P> cut : joining.cuts(fragment.graph())) {
      Cut<P> canonical = cut.canonical(joining);
      cores.computeIfAbsent(canonical.core(), Core::new).add(canonical.part(), fragment);
    }
  }

  private void joinAll(Core<P> core) {
    List<Orbit<P>> orbits = core.orbits(joining);
    for (int i = 0; i < orbits.size(); i++) {
      for (int j = i; j < orbits.size() && !control.stopped(); j++) {
        join(core.graph(), orbits.get(i), orbits.get(j));
      }
    }
  }

  /** One place of the first part will do: a symmetry takes any other pair of places to such one. */
  private void join(Graph core, Orbit<P> first, Orbit<P> second) {
    BitSet rows = first.fragment().commonRows(second.fragment());
    if (tooFew(rows)) {
      return;
    }
    for (P place : second.places()) {
      joining.join(core, first.places().get(0), place, joined -> consider(joined, rows));
    }
  }

  private void consider(Graph joined, BitSet commonRows) {
    if (!constraints.fits(joined.vertexCount(), joined.edgeCount())) {
      return;
    }
    Graph candidate = Canonical.form(joined);
    if (!candidates.add(candidate)) {
      counter(PRUNED_DUPLICATE).increment();
      return;
    }
    List<Frequent> parents = parents(candidate);
    if (parents == null) {
      counter(PRUNED_CLOSURE).increment();
      return;
    }
    BitSet rows = commonRows;
    for (Frequent parent : parents) {
      rows = parent.rowsAmong(rows);
    }
    if (!tooFew(rows) && count(candidate, rows)) {
      level.put(candidate, new Frequent(candidate, rows, database.focusCount(), parents));
    }
  }

  /**
   * Returns the candidate's subfragments on the level below, or null if one is infrequent. That is
   * downward closure: whatever contains a fragment contains all its subfragments.
   */
  private @Nullable List<Frequent> parents(Graph candidate) {
    List<Frequent> parents = new ArrayList<>();
    for (Cut<P> cut : joining.cuts(candidate)) {
      Frequent parent = below.get(Canonical.form(cut.core()));
      if (parent == null) {
        return null;
      }
      parents.add(parent);
    }
    return parents;
  }

  /** A candidate occurs only in rows that list all its subfragments, so these bound its support. */
  private boolean tooFew(BitSet rows) {
    boolean tooFew = inFocus(rows) < constraints.minSupport();
    counter(PRUNED_ROW_LISTS).add(tooFew ? 1 : 0);
    return tooFew;
  }

  /** Strikes out the rows that lack the candidate, and gives up once too few are left. */
  private boolean count(Graph candidate, BitSet rows) {
    Predicate<Graph> occursIn = joining.occurrenceTest(candidate);
    int spare = inFocus(rows) - constraints.minSupport();
    int tests = 0;
    int row = rows.nextSetBit(0);
    for (; row >= 0 && spare >= 0 && !control.stopped(); row = rows.nextSetBit(row + 1)) {
      tests++;
      if (!occursIn.test(database.graph(row))) {
        rows.clear(row);
        spare -= database.inFocus(row) ? 1 : 0;
      }
    }
    counter(Counters.FRAGMENTS).increment();
    counter(SUBGRAPH_TESTS).add(tests);
    counter(Counters.PRUNED_SUPPORT).add(spare < 0 ? 1 : 0);
    return spare >= 0;
  }

  private int inFocus(BitSet rows) {
    return rows.get(0, database.focusCount()).cardinality();
  }

  private LongAdder counter(String name) {
    return counts.computeIfAbsent(name, key -> new LongAdder());
  }
}

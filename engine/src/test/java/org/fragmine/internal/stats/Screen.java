package org.fragmine.internal.stats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.RingRange;
import org.fragmine.internal.oracle.Case;
import org.fragmine.internal.oracle.Cases;
import org.fragmine.internal.oracle.Oracle;
import org.fragmine.internal.oracle.RandomGraphs;
import org.fragmine.internal.oracle.Shape;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Database;
import org.fragmine.internal.search.Miner;
import org.fragmine.internal.search.ReportKind;

/** A random screen of a few analogue series, one of which is mostly active, and a random query. */
record Screen(String name, Database database, Constraints constraints, Oracle oracle) {
  static Screen of(long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    RandomGraphs graphs = new RandomGraphs(random);
    List<Graph> series =
        List.of(graphs.connected(5, 1), graphs.connected(6, 1), graphs.connected(4, 0));
    int size = 12 + random.nextInt(30);
    int focus = 3 + random.nextInt(size - 5);
    List<Graph> rows = new ArrayList<>();
    for (int row = 0; row < size; row++) {
      int scaffold = row < focus && random.nextInt(4) > 0 ? 0 : 1 + random.nextInt(2);
      rows.add(graphs.mutate(series.get(scaffold), random.nextInt(3)));
    }
    int unlimited = Constraints.UNLIMITED;
    Constraints constraints =
        Constraints.of(random.nextInt(3) == 0 ? ReportKind.ALL : ReportKind.CLOSED, 1)
            .withSupport(
                random.nextInt(3) == 0 ? 1 + random.nextInt(focus) : 1,
                random.nextInt(3) == 0 ? random.nextInt(4) : unlimited)
            .withSize(1 + random.nextInt(3), unlimited, random.nextInt(3) == 0 ? 4 : unlimited)
            .withCore(random.nextInt(4) == 0 ? RandomGraphs.piece(series.get(0), 1, random) : null)
            .withRings(random.nextInt(3) == 0 ? new RingRange(3, 6) : null);
    Database database = Cases.marked(new Database(rows, focus), constraints.rings());
    return new Screen("Screen.of(" + seed + ")", database, constraints, new Oracle(database));
  }

  Screen withoutClasses() {
    Database oneClass = Database.of(database.graphs());
    return new Screen(name, oneClass, constraints, new Oracle(oneClass));
  }

  /**
   * Returns the same screen with its rows, within each class, and their vertices in a new order.
   */
  Database reordered(Random random) {
    List<Graph> rows = new ArrayList<>(database.graphs());
    Collections.shuffle(rows.subList(0, database.focusCount()), random);
    Collections.shuffle(rows.subList(database.focusCount(), rows.size()), random);
    rows.replaceAll(row -> RandomGraphs.shuffle(row, random));
    return new Database(rows, database.focusCount());
  }

  Map<Shape, List<Integer>> candidates() {
    return oracle.mine(constraints);
  }

  /** Returns the rows of each fragment that a correction must count. */
  List<List<Integer>> family() {
    Constraints any =
        constraints
            .withReport(ReportKind.CLOSED)
            .withSupport(constraints.minSupport(), Constraints.UNLIMITED);
    return List.copyOf(new Oracle(Database.of(database.graphs())).mine(any).values());
  }

  void check(Miner miner, int threads, Map<Shape, List<Integer>> expected) {
    new Case(name, database, constraints, expected).check(miner, threads);
  }
}

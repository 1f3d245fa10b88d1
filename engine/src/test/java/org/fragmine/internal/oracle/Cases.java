package org.fragmine.internal.oracle;

import static org.fragmine.internal.search.Constraints.UNLIMITED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.RingRange;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Database;
import org.fragmine.internal.search.ReportKind;
import org.jspecify.annotations.Nullable;

/** Makes the cases of the contract test: seeded random ones, and well-known hard molecules. */
public final class Cases {
  private static final RingRange FIVE_TO_SIX = new RingRange(5, 6);
  private static final RingRange THREE_TO_EIGHT = new RingRange(3, 8);

  private Cases() {}

  /** Returns one random database under two random sets of constraints for each report kind. */
  public static List<Case> random(Family family, long seed) {
    // Random's first draws are alike for neighbouring seeds, so the seed is scrambled.
    Random random = new Random(new SplittableRandom(seed).nextLong() + family.ordinal());
    List<Graph> rows = family.rows(random);
    int focus = random.nextInt(3) == 0 ? 1 + random.nextInt(rows.size()) : rows.size();
    boolean ringMode = random.nextInt(4) < (family == Family.RING_SYSTEMS ? 3 : 2);
    RingRange rings = ringMode ? ringRange(random) : null;
    Database unmarked = new Database(rows, focus);
    List<Constraints> queries = new ArrayList<>();
    queries.add(Constraints.of(ReportKind.ALL, 1 + random.nextInt(focus)));
    queries.add(constraints(unmarked, random));
    return solve("Cases.random(" + family + ", " + seed + ")", unmarked, rings, queries);
  }

  /** Returns the hard molecules, with and without ring mode and size limits. */
  public static List<Case> named() {
    Map<String, List<Graph>> sets = new LinkedHashMap<>();
    sets.put("adamantane", List.of(Skeletons.ADAMANTANE, Skeletons.parse("C1C2CC3CC1CC(C2)C3O")));
    sets.put("cubane", List.of(Skeletons.CUBANE, Skeletons.PRISMANE));
    sets.put("norbornane, bicyclooctane", List.of(Skeletons.NORBORNANE, Skeletons.BICYCLOOCTANE));
    sets.put("spiro compounds", List.of(Skeletons.SPIRODECANE, Skeletons.SPIROUNDECANE));
    sets.put("decalin, cyclodecane", List.of(Skeletons.DECALIN, Skeletons.CYCLODECANE));
    sets.put("anthracene, phenanthrene", List.of(Skeletons.ANTHRACENE, Skeletons.PHENANTHRENE));
    sets.put("stars", List.of(Skeletons.SULFUR_HEXAFLUORIDE, Skeletons.parse("FS(F)(F)F.CC")));
    sets.put("salts", List.of(Skeletons.parse("O.O.C1CC1.CCO"), Skeletons.parse("N.O.CO.CO")));
    sets.put("empty rows", List.of(Skeletons.EMPTY, Skeletons.parse("CO"), Skeletons.EMPTY));
    sets.put("no rows", List.of());
    Constraints any = Constraints.of(ReportKind.ALL, 1);
    List<Constraints> queries =
        List.of(
            any,
            Constraints.of(ReportKind.ALL, 2).withSize(1, UNLIMITED, UNLIMITED),
            any.withSize(2, 7, UNLIMITED),
            any.withSize(2, UNLIMITED, 11));
    List<Case> cases = new ArrayList<>();
    for (RingRange rings : Arrays.asList(null, FIVE_TO_SIX, THREE_TO_EIGHT)) {
      sets.forEach((name, rows) -> cases.addAll(solve(name, Database.of(rows), rings, queries)));
    }
    return cases;
  }

  /** Returns the database with its rings marked by brute force, or as it is without a range. */
  public static Database marked(Database database, @Nullable RingRange rings) {
    if (rings == null) {
      return database;
    }
    List<Graph> rows = database.graphs().stream().map(row -> PlainRings.mark(row, rings)).toList();
    return new Database(rows, database.focusCount());
  }

  private static List<Case> solve(
      String name, Database unmarked, @Nullable RingRange rings, List<Constraints> queries) {
    Database database = marked(unmarked, rings);
    Oracle oracle = new Oracle(database);
    List<Case> cases = new ArrayList<>();
    for (Constraints query : queries) {
      for (ReportKind kind : ReportKind.values()) {
        Constraints constraints = query.withRings(rings).withReport(kind);
        cases.add(new Case(name, database, constraints, oracle.mine(constraints)));
      }
    }
    return cases;
  }

  private static RingRange ringRange(Random random) {
    int min = 3 + random.nextInt(4);
    return switch (random.nextInt(3)) {
      case 0 -> FIVE_TO_SIX;
      case 1 -> THREE_TO_EIGHT;
      default -> new RingRange(min, min + random.nextInt(3));
    };
  }

  /** Draws supports, size limits and a core. Each limit is absent more often than not. */
  private static Constraints constraints(Database database, Random random) {
    int minSupport = 1 + random.nextInt(Math.min(3, database.focusCount()));
    int maxComplement =
        random.nextBoolean() ? random.nextInt(database.complementCount() + 1) : UNLIMITED;
    int minVertices = random.nextBoolean() ? 1 : 2 + random.nextInt(3);
    int maxVertices = random.nextInt(3) == 0 ? 1 + random.nextInt(9) : UNLIMITED;
    int maxEdges = random.nextInt(3) == 0 ? random.nextInt(11) : UNLIMITED;
    Graph donor = database.graph(random.nextInt(database.size()));
    boolean hasCore = random.nextInt(3) == 0 && donor.vertexCount() > 0;
    return Constraints.of(ReportKind.ALL, 1)
        .withSupport(minSupport, maxComplement)
        .withSize(minVertices, maxVertices, maxEdges)
        .withCore(hasCore ? RandomGraphs.piece(donor, random.nextInt(5), random) : null);
  }
}

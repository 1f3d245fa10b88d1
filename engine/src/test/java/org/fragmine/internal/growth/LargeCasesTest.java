package org.fragmine.internal.growth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fragmine.internal.search.Constraints.UNLIMITED;
import static org.fragmine.internal.search.ReportKind.ALL;
import static org.fragmine.internal.search.ReportKind.CLOSED;
import static org.fragmine.internal.search.ReportKind.MAXIMAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fragmine.internal.graph.Canonical;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.RingRange;
import org.fragmine.internal.graph.Rings;
import org.fragmine.internal.graph.Subgraphs;
import org.fragmine.internal.oracle.Case;
import org.fragmine.internal.oracle.Cases;
import org.fragmine.internal.oracle.Family;
import org.fragmine.internal.oracle.RandomGraphs;
import org.fragmine.internal.oracle.Skeletons;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Control;
import org.fragmine.internal.search.Counters;
import org.fragmine.internal.search.Database;
import org.fragmine.internal.search.Miner;
import org.fragmine.internal.search.ReportKind;
import org.junit.jupiter.api.Test;

/** Inputs that are too large for the oracle, or that reach paths which its small graphs do not. */
class LargeCasesTest {
  private final Control control = new Control(2);

  @Test
  void aStarHasOneEmbeddingForEachSize() {
    assertThat(mine(copies(3, "S" + "(F)".repeat(16)), Constraints.of(ALL, 3))).hasSize(16);
    assertThat(control.counters().get(Counters.EMBEDDINGS)).isLessThan(100);
  }

  @Test
  void equalArmsAreInterchangeable() {
    // Up to 16 arms, each of one or two bonds: 18 choose 2, less the bare hub, plus O-C.
    assertThat(mine(copies(3, "S" + "(OC)".repeat(16)), Constraints.of(ALL, 3))).hasSize(153);
  }

  @Test
  void perfluoroalkanesShareTheirShorterChains() {
    List<Graph> rows = new ArrayList<>();
    for (int carbons = 10; carbons <= 12; carbons++) {
      rows.add(Skeletons.parse("F" + "C(F)(F)".repeat(carbons) + "F"));
    }

    assertThat(mine(Database.of(rows), Constraints.of(MAXIMAL, 3)).keySet())
        .containsExactly(Canonical.form(Skeletons.parse("F" + "C(F)(F)".repeat(10))));
  }

  @Test
  void ringsThatAllRowsShareDoNotMultiply() {
    // Twelve tryptophans, each with two rings that a fragment may have or lack.
    String peptide = "N" + "C(Cc1cnc2ccccc12)C(=O)N".repeat(12) + "S";
    Database database = Cases.marked(copies(2, peptide), new RingRange(5, 6));

    assertThat(mine(database, Constraints.of(CLOSED, 2).withRings(new RingRange(5, 6)))).hasSize(1);
    assertThat(control.counters().get(Counters.NODES)).isLessThan(1 << 12);
  }

  @Test
  void metaSubstituentsThatAllRowsShareDoNotMultiply() {
    String peptide = "N" + "C(Cc1cccc(O)c1)C(=O)N".repeat(12) + "S";
    Database database = Cases.marked(copies(2, peptide), new RingRange(5, 6));

    assertThat(mine(database, Constraints.of(CLOSED, 2).withRings(new RingRange(5, 6)))).hasSize(1);
    assertThat(control.counters().get(Counters.NODES)).isLessThan(1 << 12);
  }

  @Test
  void copiesOfOneMoleculeAreWalkedOnce() {
    String peptide = "N" + "C(Cc1cnc2ccccc12)C(=O)N".repeat(12);
    Graph plain = Skeletons.parse(peptide);
    Graph salt = RandomGraphs.shuffle(Skeletons.parse(peptide + ".FS(F)F"), new Random(1));
    List<Graph> closed = Collections.synchronizedList(new ArrayList<>());

    new GrowthMiner()
        .mine(
            Database.of(List.of(plain, salt)),
            Constraints.of(CLOSED, 2),
            found -> closed.add(Canonical.form(found.graph())),
            control);

    assertThat(closed).containsExactly(Canonical.form(plain));
    assertThat(control.counters().get(Counters.NODES)).isLessThan(plain.edgeCount() + 10);
  }

  @Test
  void copiesWhoseRingsAreCutOpenStillHaveClosedFragments() {
    RingRange rings = new RingRange(5, 6);
    Graph whole = Rings.mark(Skeletons.parse("OCC1CCSC1"), rings);
    Graph cut = whole.retain(atom -> atom != 5);
    List<Graph> closed = Collections.synchronizedList(new ArrayList<>());

    new GrowthMiner()
        .mine(
            Database.of(List.of(cut, cut)),
            Constraints.of(CLOSED, 2).withRings(rings),
            found -> closed.add(Canonical.form(found.graph())),
            control);

    assertThat(closed).containsExactly(Canonical.form(Skeletons.parse("OCC")));
  }

  @Test
  void countsMoreThanSixtyFourExtensions() {
    Database stars = Database.of(List.of(star(1, 80), star(11, 90)));

    // The 70 shared leaves, one or two at a time.
    assertThat(mine(stars, Constraints.of(ALL, 2).withSize(2, UNLIMITED, 2)))
        .hasSize(70 + 70 * 69 / 2);
  }

  @Property(tries = 40, seed = "1")
  void atomsBeyondTheFirstSixtyFourBehaveAlike(@ForAll long seed) {
    Random random = new Random(seed);
    for (Case task : Cases.random(Family.RING_SYSTEMS, seed)) {
      if (task.constraints().minVertices() > 1) {
        List<Graph> rows = task.database().graphs().stream().map(g -> padded(g, random)).toList();
        Database database = new Database(rows, task.database().focusCount());
        new Case(task.name(), database, task.constraints(), task.expected())
            .check(new GrowthMiner(false), 1);
      }
    }
  }

  /** In so small a heap, workers wait for each other at nearly every node. */
  @Property(tries = 15, seed = "3")
  void workersThatTakeTurnsFindTheSame(@ForAll long seed, @ForAll @IntRange(max = 9999) int heap) {
    Miner cramped =
        (database, constraints, sink, roomy) ->
            new GrowthMiner(false).mine(database, constraints, sink, new Control(4, heap));
    for (Case task : Cases.random(Family.RING_SYSTEMS, seed)) {
      task.check(cramped, 4);
    }
  }

  @Property(tries = 25, seed = "2")
  void pruningEqualsFilteringOnLargerRingSystems(@ForAll long seed) {
    Random random = new Random(seed);
    RandomGraphs graphs = new RandomGraphs(random);
    RingRange rings = random.nextInt(3) == 0 ? null : new RingRange(3 + random.nextInt(3), 6);
    Graph scaffold = graphs.ringSystem(rings == null ? 13 : 24);
    List<Graph> rows = Stream.generate(() -> graphs.mutate(scaffold, 2)).limit(6).toList();
    Database database = Cases.marked(new Database(rows, 5), rings);
    Constraints constraints = Constraints.of(ALL, 3).withRings(rings);
    Map<Graph, int[]> all = mine(database, constraints);

    for (ReportKind kind : List.of(CLOSED, MAXIMAL)) {
      assertThat(mine(database, constraints.withReport(kind)).keySet())
          .containsExactlyInAnyOrderElementsOf(
              all.keySet().stream().filter(part -> !isAbsorbed(part, all, kind)).toList());
    }
  }

  private static boolean isAbsorbed(Graph part, Map<Graph, int[]> all, ReportKind kind) {
    int[] rows = all.get(part);
    return all.entrySet().stream()
        .filter(other -> kind == MAXIMAL || Arrays.equals(other.getValue(), rows))
        .map(Map.Entry::getKey)
        .anyMatch(other -> other.edgeCount() > part.edgeCount() && Subgraphs.contains(other, part));
  }

  private Map<Graph, int[]> mine(Database database, Constraints constraints) {
    Map<Graph, int[]> rows = Collections.synchronizedMap(new HashMap<>());
    new GrowthMiner(false)
        .mine(
            database,
            constraints,
            found -> assertThat(rows.put(Canonical.form(found.graph()), found.rows())).isNull(),
            control);
    assertThat(control.stopReason()).isNull();
    return rows;
  }

  private static Database copies(int count, String skeleton) {
    return Database.of(Collections.nCopies(count, Skeletons.parse(skeleton)));
  }

  private static Graph star(int firstLabel, int lastLabel) {
    Graph.Builder star = new Graph.Builder();
    int hub = star.addVertex(0);
    for (int label = firstLabel; label <= lastLabel; label++) {
      star.addEdge(hub, star.addVertex(label), 1);
    }
    return star.build();
  }

  /** Scatters the graph among atoms that have no bonds. */
  private static Graph padded(Graph graph, Random random) {
    Graph.Builder padded = graph.toBuilder();
    for (int i = 0; i < 120; i++) {
      padded.addVertex(1000);
    }
    return RandomGraphs.shuffle(padded.build(), random);
  }
}

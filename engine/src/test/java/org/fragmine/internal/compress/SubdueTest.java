package org.fragmine.internal.compress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fragmine.internal.search.Constraints.UNLIMITED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.fragmine.internal.compress.Subdue.Result;
import org.fragmine.internal.compress.Subdue.Settings;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.RingRange;
import org.fragmine.internal.graph.Rings;
import org.fragmine.internal.oracle.Cases;
import org.fragmine.internal.oracle.Family;
import org.fragmine.internal.oracle.Oracle;
import org.fragmine.internal.oracle.RandomGraphs;
import org.fragmine.internal.oracle.Shape;
import org.fragmine.internal.oracle.Skeletons;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Control;
import org.fragmine.internal.search.Database;
import org.fragmine.internal.search.ReportKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SubdueTest {
  private static final int SEEDS = Integer.getInteger("fragmine.seeds", 16);
  private static final Constraints ANY = Constraints.of(ReportKind.ALL, 1);
  private static final Settings BEST = new Settings(4, 1, 1);

  @Test
  void findsAMotifPlantedInRandomGraphs() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      Graph motif = grow(Skeletons.EMPTY, 7 + seed % 5, 2, random);
      List<Graph> rows =
          Stream.generate(
                  () -> grow(random.nextInt(3) > 0 ? motif : Skeletons.EMPTY, 25, 3, random))
              .limit(seed % 4 == 0 ? 600 : 60)
              .map(row -> RandomGraphs.shuffle(row, random))
              .toList();

      Result best = compress(Database.of(rows), ANY, BEST).get(0);
      assertThat(Shape.of(best.fragment().graph())).as("seed " + seed).isEqualTo(Shape.of(motif));
    }
  }

  /** With room for all in the beam, only the greedy choice of instances separates it from exact. */
  @ParameterizedTest
  @EnumSource
  void anUnlimitedBeamRatesEveryFrequentFragment(Family family) {
    int checked = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 7919L);
      Constraints limits = limits(seed).withSupport(2, UNLIMITED);
      Database database = Cases.marked(Database.of(family.rows(random)), limits.rings());
      Map<Shape, List<Integer>> frequent = new Oracle(database).mine(limits);
      Map<Shape, Result> found = new HashMap<>();
      for (Result result : compress(database, limits, new Settings(100_000, 100_000, 1))) {
        assertThat(found.put(Shape.of(result.fragment().graph()), result)).isNull();
      }

      assertThat(frequent.keySet()).containsAll(found.keySet());
      for (Shape shape : frequent.keySet()) {
        Packings packings = new Packings(database.graphs(), shape.graph());
        Result result = found.get(shape);
        if (result == null) {
          Encoding.Size size =
              new Encoding.Size(shape.graph().vertexCount(), shape.graph().edgeCount());
          assertThat(new Encoding(database.graphs()).saving(size, packings.fewest()))
              .isNotPositive();
        } else {
          assertThat(Arrays.stream(result.fragment().rows())).isEqualTo(frequent.get(shape));
          assertThat(result.instances()).isBetween(packings.fewest(), packings.most());
          checked++;
        }
      }
    }
    assertThat(checked).isPositive();
  }

  @ParameterizedTest
  @EnumSource
  void laterRoundsAreTrueAndIgnoreThreadsAndOrder(Family family) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 104_729L);
      Constraints limits = limits(seed);
      Database database = Cases.marked(Database.of(family.rows(random)), limits.rings());
      List<Graph> shuffled = new ArrayList<>(database.graphs());
      shuffled.replaceAll(row -> RandomGraphs.shuffle(row, random));
      Collections.shuffle(shuffled, random);
      Settings settings = new Settings(2, 3, 4);

      List<Result> results = compress(database, limits, settings);
      assertThat(describe(Subdue.compress(Database.of(shuffled), limits, settings, new Control(3))))
          .isEqualTo(describe(results));
      Map<Shape, List<Integer>> all = new Oracle(database).mine(limits);
      for (Result result : results) {
        Graph graph = result.fragment().graph();
        assertThat(Arrays.stream(result.fragment().rows())).isEqualTo(all.get(Shape.of(graph)));
        assertThat(result.instances()).isBetween(2, new Packings(shuffled, graph).most());
      }
    }
  }

  @Test
  void aSampleGuidesTheSearchButAllRowsAreCountedInAnyOrder() {
    Random random = new Random(1);
    List<Graph> rows = new ArrayList<>();
    Graph motif = grow(Skeletons.EMPTY, 8, 1, random);
    Stream.generate(() -> grow(motif, 11, 0, random)).limit(300).forEach(rows::add);
    Stream.generate(() -> grow(Skeletons.EMPTY, 6, 1, random)).limit(300).forEach(rows::add);
    Settings settings = new Settings(4, 3, 3);

    List<Result> results = compress(Database.of(rows), ANY, settings);

    assertThat(Shape.of(results.get(0).fragment().graph())).isEqualTo(Shape.of(motif));
    assertThat(results.get(0).instances()).isEqualTo(300);
    rows.replaceAll(row -> RandomGraphs.shuffle(row, random));
    Collections.shuffle(rows, random);
    assertThat(describe(compress(Database.of(rows), ANY, settings))).isEqualTo(describe(results));
  }

  @Test
  void theSecondRoundBuildsOnTheFirst() {
    String phenol = "Oc1ccccc1 ";
    Database database = Database.of(Skeletons.parseAll(phenol.repeat(3) + "c1ccccc1 ".repeat(9)));

    List<Result> results = compress(database, ANY, new Settings(4, 1, 5));

    // 75 vertices and edges; 2 labels of each; 7 vertices at most.
    double vertex = Math.log(3) / Math.log(2);
    double edge = 1 + 2 * Math.log(7) / Math.log(2);
    double original = 75 * (vertex + edge);
    double benzene = 6 * (vertex + edge);
    double hydroxy = 2 * vertex + edge;
    assertThat(results).extracting(Result::instances).containsExactly(12, 3);
    assertThat(results)
        .extracting(result -> Shape.of(result.fragment().graph()))
        .isEqualTo(Skeletons.parseAll("c1ccccc1 Oc1ccccc1").stream().map(Shape::of).toList());
    assertThat(results.get(0).compression())
        .isCloseTo((benzene + 15 * vertex + 3 * edge) / original, within(1e-12));
    assertThat(results.get(1).compression())
        .isCloseTo((benzene + hydroxy + 12 * vertex) / original, within(1e-12));
  }

  @Test
  void theComplementIsCountedButNotCompressed() {
    Database database = new Database(Skeletons.parseAll("NCO NCO NCO NCOS SSSS SSSS SSSS SSSS"), 3);

    Result best = compress(database, ANY, BEST).get(0);

    assertThat(Shape.of(best.fragment().graph())).isEqualTo(Shape.of(Skeletons.parse("NCO")));
    assertThat(
            List.of(
                best.instances(), best.fragment().support(), best.fragment().complementSupport()))
        .containsExactly(3, 3, 1);
  }

  @Test
  void aLargeStarDoesNotExplode() {
    Graph star = Skeletons.parse("S" + "(F)".repeat(40));

    Result best = compress(Database.of(List.of(star, star, star)), ANY, BEST).get(0);

    assertThat(best.fragment().graph().edgeCount()).isEqualTo(40);
  }

  @Test
  void aStoppedSearchEnds() {
    Control control = new Control(1);
    control.stop(Control.Stop.CANCELLED);
    Database database = Database.of(Skeletons.parseAll("NCO NCO NCO"));

    assertThat(Subdue.compress(database, ANY, BEST, control)).isEmpty();
  }

  @Test
  void tooManyRingsAreRefused() {
    Graph.Builder clique = new Graph.Builder();
    for (int vertex = 0; vertex < 12; vertex++) {
      clique.addVertex(6);
      for (int earlier = 0; earlier < vertex; earlier++) {
        clique.addEdge(earlier, vertex, 1);
      }
    }
    RingRange range = new RingRange(3, 12);
    Database database = Database.of(List.of(Rings.mark(clique.build(), range)));

    assertThatThrownBy(() -> compress(database, ANY.withRings(range), BEST))
        .isInstanceOf(Subdue.TooManyRingsException.class);
  }

  private static List<Result> compress(Database database, Constraints limits, Settings settings) {
    return Subdue.compress(database, limits, settings, new Control(1));
  }

  private static Constraints limits(int seed) {
    return ANY.withRings(seed % 2 == 0 ? null : new RingRange(3 + seed % 3, 6))
        .withSize(2 + seed % 3, seed % 5 == 0 ? 5 : UNLIMITED, seed % 7 == 0 ? 6 : UNLIMITED);
  }

  private static List<String> describe(List<Result> results) {
    return results.stream()
        .map(
            r ->
                r.round()
                    + " "
                    + r.fragment().graph()
                    + " "
                    + r.instances()
                    + " "
                    + r.compression())
        .toList();
  }

  /** Adds random leaves up to a size, then chords that are not between the first vertices. */
  private static Graph grow(Graph start, int size, int chords, Random random) {
    Graph.Builder builder = start.toBuilder();
    while (builder.vertexCount() < size) {
      int leaf = builder.addVertex(random.nextInt(5));
      if (leaf > 0) {
        builder.addEdge(random.nextInt(leaf), leaf, random.nextInt(2));
      }
    }
    for (int i = 0; i < chords; i++) {
      int one = start.vertexCount() + random.nextInt(size - start.vertexCount());
      int other = random.nextInt(size);
      if (one != other && builder.build().edgeBetween(one, other) < 0) {
        builder.addEdge(one, other, random.nextInt(2));
      }
    }
    return builder.build();
  }
}

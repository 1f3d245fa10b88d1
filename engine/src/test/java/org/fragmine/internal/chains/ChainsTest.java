package org.fragmine.internal.chains;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fragmine.internal.search.Constraints.UNLIMITED;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.growth.GrowthMiner;
import org.fragmine.internal.oracle.Case;
import org.fragmine.internal.oracle.Oracle;
import org.fragmine.internal.oracle.RandomGraphs;
import org.fragmine.internal.oracle.Shape;
import org.fragmine.internal.oracle.Skeletons;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Database;
import org.fragmine.internal.search.ReportKind;
import org.junit.jupiter.api.Test;

/** In these tests boron stands for a chain atom. */
class ChainsTest {
  private static final int CHAIN = 5;
  private static final int SEEDS = Integer.getInteger("fragmine.seeds", 40);
  private static final Constraints ALL =
      Constraints.of(ReportKind.ALL, 1).withSize(1, UNLIMITED, UNLIMITED);

  @Test
  void miningContractedGraphsMergesTheFragmentsThatDifferInChainLength() {
    for (int seed = 0; seed < SEEDS; seed++) {
      List<Graph> rows = randomRows(new Random(seed * 7919L));
      Map<Shape, Set<Integer>> merged = new HashMap<>();
      new Oracle(Database.of(rows))
          .mine(ALL)
          .forEach(
              (shape, members) ->
                  merged
                      .computeIfAbsent(Shape.of(shrink(shape.graph())), key -> new TreeSet<>())
                      .addAll(members));
      Map<Shape, List<Integer>> expected = new HashMap<>();
      merged.forEach((shape, members) -> expected.put(shape, List.copyOf(members)));

      new Case("seed " + seed, contract(rows), ALL, expected).check(new GrowthMiner(), 1);
    }
  }

  @Test
  void theSpellingsHitTheCountedRowsAndTheRangesHoldEveryEmbedding() {
    int variable = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      List<Graph> rows = randomRows(new Random(seed * 104_729L));
      for (var entry : new Oracle(contract(rows)).mine(ALL).entrySet()) {
        Graph fragment = entry.getKey().graph();
        ChainLengths lengths = lengths(fragment, entry.getValue().stream().map(rows::get).toList());
        List<Graph> spellings = lengths.spellings();

        assertThat(IntStream.range(0, rows.size()))
            .filteredOn(row -> spellings.stream().anyMatch(s -> Shape.contains(rows.get(row), s)))
            .isEqualTo(entry.getValue());
        assertThat(ranges(lengths)).isEqualTo(plainRanges(fragment, rows));
        variable += spellings.size() > 1 ? 1 : 0;
      }
    }
    assertThat(variable).isGreaterThan(SEEDS);
  }

  @Test
  void aSmallRangeIsSpelledWithoutGaps() {
    ChainLengths lengths = lengths(Skeletons.parse("NBO"), Skeletons.parseAll("NBO NBBBO"));

    assertThat(lengths.spellings().stream().map(Shape::of))
        .isEqualTo(Skeletons.parseAll("NBO NBBO NBBBO").stream().map(Shape::of).toList());
  }

  @Test
  void manyCombinationsAreSpelledOnlyAsSeen() {
    List<Graph> rows = Skeletons.parseAll("NBOBS N" + "B".repeat(8) + "O" + "B".repeat(8) + "S");
    ChainLengths lengths = lengths(rows.get(0), rows);

    assertThat(ranges(lengths)).containsExactly("1-8", "1-8");
    assertThat(lengths.spellings().stream().map(Shape::of))
        .isEqualTo(rows.stream().map(Shape::of).toList());
  }

  private static ChainLengths lengths(Graph fragment, List<Graph> rows) {
    ChainLengths lengths = new ChainLengths(fragment, CHAIN, false);
    rows.forEach(row -> lengths.add(new Contraction(row, CHAIN)));
    return lengths;
  }

  private static List<String> ranges(ChainLengths lengths) {
    return IntStream.range(0, lengths.count())
        .mapToObj(chain -> lengths.shortest(chain) + "-" + lengths.longest(chain))
        .toList();
  }

  /** Pins each chain of the fragment in turn to each chain of each row, by a label of its own. */
  private static List<String> plainRanges(Graph fragment, List<Graph> rows) {
    List<String> ranges = new ArrayList<>();
    for (int chain : chainVertices(fragment)) {
      TreeSet<Integer> lengths = new TreeSet<>();
      for (Graph row : rows) {
        Contraction host = new Contraction(row, CHAIN);
        for (int atom : chainVertices(row)) {
          if (Shape.contains(pin(host.graph(), host.vertexOf(atom)), pin(fragment, chain))) {
            lengths.add(runLength(row, atom, -1));
          }
        }
      }
      ranges.add(lengths.first() + "-" + lengths.last());
    }
    return ranges;
  }

  private static int runLength(Graph graph, int atom, int from) {
    int length = 1;
    for (int i = 0; i < graph.degree(atom); i++) {
      int next = graph.neighbour(atom, i);
      length += next != from && graph.label(next) == CHAIN ? runLength(graph, next, atom) : 0;
    }
    return length;
  }

  private static int[] chainVertices(Graph graph) {
    return IntStream.range(0, graph.vertexCount()).filter(v -> graph.label(v) == CHAIN).toArray();
  }

  private static Graph pin(Graph graph, int vertex) {
    return graph.relabel(other -> other == vertex ? 99 : graph.label(other), graph::edgeLabel);
  }

  private static Database contract(List<Graph> rows) {
    return Database.of(rows.stream().map(row -> new Contraction(row, CHAIN).graph()).toList());
  }

  /** Takes out one of two adjacent chain atoms, until none are adjacent. */
  private static Graph shrink(Graph graph) {
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int kept = graph.source(edge);
      int lost = graph.target(edge);
      if (graph.label(kept) == CHAIN && graph.label(lost) == CHAIN) {
        Graph.Builder bridged = graph.toBuilder();
        for (int i = 0; i < graph.degree(lost); i++) {
          if (graph.neighbour(lost, i) != kept) {
            bridged.addEdge(kept, graph.neighbour(lost, i), 1);
          }
        }
        return shrink(bridged.build().retain(vertex -> vertex != lost));
      }
    }
    return graph;
  }

  /** Returns small parts, linked to a tree by chains of up to three atoms or by plain bonds. */
  private static List<Graph> randomRows(Random random) {
    return Stream.generate(() -> Skeletons.parse(tree(random, 2)))
        .filter(row -> row.vertexCount() <= 16)
        .limit(4)
        .map(row -> RandomGraphs.shuffle(row, random))
        .toList();
  }

  private static String tree(Random random, int depth) {
    StringBuilder text = new StringBuilder(List.of("C", "C", "N", "C1CC1").get(random.nextInt(4)));
    for (int branches = depth == 0 ? 0 : random.nextInt(3); branches > 0; branches--) {
      text.append('(').append("B".repeat(random.nextInt(4)));
      text.append(tree(random, depth - 1)).append(')');
    }
    return text.toString();
  }
}

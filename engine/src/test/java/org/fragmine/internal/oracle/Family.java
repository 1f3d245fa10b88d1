package org.fragmine.internal.oracle;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fragmine.internal.graph.Graph;

/** The kinds of random database. Each aims at a different weakness of a search. */
public enum Family {
  /** Unrelated graphs, from trees to dense ones. */
  RANDOM,
  /** Changed copies of one scaffold: extensions that are perfect, or nearly so. */
  MUTANTS,
  /** Changed copies of one or two ring systems. */
  RING_SYSTEMS,
  /** Changed copies of cages and stars: many automorphisms. */
  SYMMETRIC,
  /** Tiny rows, among them empty and disconnected ones. */
  SCRAPS;

  private static final List<Graph> SYMMETRIC_SKELETONS =
      List.of(
          Skeletons.NORBORNANE,
          Skeletons.BICYCLOOCTANE,
          Skeletons.PRISMANE,
          Skeletons.TETRAHEDRANE,
          Skeletons.SPIRODECANE,
          Skeletons.DECALIN,
          Skeletons.CYCLODECANE,
          Skeletons.NEOPENTANE,
          Skeletons.parse("CC(C)(C)C(C)(C)C"),
          Skeletons.parse("C1CC12CC2"),
          Skeletons.parse("C1C23CC12C3"));

  /** Returns two to six graphs without ring marks, each small enough for the oracle. */
  public List<Graph> rows(Random random) {
    RandomGraphs graphs = new RandomGraphs(random);
    Supplier<Graph> row =
        switch (this) {
          case RANDOM -> () -> graphs.connected(3 + random.nextInt(6), random.nextInt(5));
          case MUTANTS ->
              mutants(
                  graphs, random, () -> graphs.connected(4 + random.nextInt(5), random.nextInt(4)));
          case RING_SYSTEMS -> mutants(graphs, random, () -> graphs.ringSystem(11));
          case SYMMETRIC -> mutants(graphs, random, () -> anySkeleton(random));
          case SCRAPS ->
              () -> graphs.mutate(graphs.connected(random.nextInt(5), 1), random.nextInt(4));
        };
    return Stream.generate(row)
        .limit(2 + random.nextInt(5))
        .map(graph -> RandomGraphs.shuffle(graph, random))
        .toList();
  }

  private static Graph anySkeleton(Random random) {
    return SYMMETRIC_SKELETONS.get(random.nextInt(SYMMETRIC_SKELETONS.size()));
  }

  private static Supplier<Graph> mutants(
      RandomGraphs graphs, Random random, Supplier<Graph> scaffolds) {
    Graph common = scaffolds.get();
    Graph rare = random.nextBoolean() ? common : scaffolds.get();
    return () -> graphs.mutate(random.nextInt(3) == 0 ? rare : common, random.nextInt(3));
  }
}

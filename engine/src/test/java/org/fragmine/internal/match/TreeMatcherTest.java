package org.fragmine.internal.match;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fragmine.internal.graph.Canonical;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.oracle.Family;
import org.fragmine.internal.oracle.RandomGraphs;
import org.fragmine.internal.oracle.Shape;
import org.fragmine.internal.oracle.Skeletons;
import org.junit.jupiter.api.Test;

class TreeMatcherTest {
  @Property(tries = 300, seed = "1")
  void equalsPlainBacktracking(@ForAll Family family, @ForAll long seed) {
    Random random = new Random(seed);
    check(family.rows(random), random, 10);
  }

  @Property(tries = 25, seed = "2")
  void equalsPlainBacktrackingWhereSymmetryIsBroken(@ForAll long seed) {
    Random random = new Random(seed);
    RandomGraphs graphs = new RandomGraphs(random);
    Graph hub =
        Skeletons.parse(random.nextBoolean() ? "S(CO)(CO)(CO)(C)(C)(C)C" : "S123(CC1)(CC2)(CC3)C");
    List<Graph> hosts = new ArrayList<>();
    for (int changes = 0; changes < 3; changes++) {
      hosts.add(RandomGraphs.shuffle(graphs.mutate(hub, changes), random));
    }
    check(hosts, random, 16);
  }

  @Test
  void equalBranchesDoNotCostFactorialTime() {
    List<Graph> fragments =
        List.of(hub("C", 30), hub("C", 31), hub("CO", 16), hub("CO", 17), hub("C", 2));
    TreeMatcher matcher = new TreeMatcher(fragments, LabelMasks.EXACT);

    assertThat(matcher.contained(hub("C", 30)).stream()).containsExactly(0, 4);
    assertThat(matcher.contained(hub("CO", 16)).stream()).containsExactly(2, 4);
    assertThat(matcher.occurrences(hub("C", 31)).get(0).count()).isEqualTo(31);
    assertThat(matcher.occurrences(hub("CO", 17)).get(2).count()).isEqualTo(17);
  }

  @Test
  void countingEndsAtTheLimit() {
    TreeMatcher matcher = new TreeMatcher(List.of(hub("C", 20)), LabelMasks.EXACT);

    assertThat(matcher.occurrences(hub("C", 40)).get(0).count()).isEqualTo(Occurrences.LIMIT);
    assertThat(matcher.occurrences(hub("C", 21)).get(0).count()).isEqualTo(21);
  }

  private static Graph hub(String branch, int branches) {
    return Skeletons.parse("S" + ("(" + branch + ")").repeat(branches));
  }

  private static void check(List<Graph> hosts, Random random, int maxEdges) {
    List<Graph> fragments = new ArrayList<>();
    for (Graph host : hosts) {
      for (int i = 0; i < 5 && host.vertexCount() > 0; i++) {
        fragments.add(Canonical.form(RandomGraphs.piece(host, random.nextInt(maxEdges), random)));
      }
    }
    TreeMatcher matcher = new TreeMatcher(fragments, LabelMasks.EXACT);
    for (Graph host : hosts) {
      BitSet contained = matcher.contained(host);
      Map<Integer, Occurrences> occurrences = matcher.occurrences(host);
      for (int index = 0; index < fragments.size(); index++) {
        Graph fragment = fragments.get(index);
        Set<Set<Integer>> places = new HashSet<>();
        embed(host, fragment, new ArrayList<>(), places);
        Occurrences found = occurrences.getOrDefault(index, new Occurrences());
        assertThat(contained.get(index)).isEqualTo(Shape.contains(host, fragment));
        assertThat(found.count()).isEqualTo(places.size());
        assertThat(found.vertices())
            .isEqualTo(
                places.stream()
                    .flatMap(Set::stream)
                    .mapToInt(v -> v)
                    .distinct()
                    .sorted()
                    .toArray());
      }
    }
  }

  private static void embed(
      Graph host, Graph fragment, List<Integer> image, Set<Set<Integer>> places) {
    int vertex = image.size();
    if (vertex == fragment.vertexCount()) {
      places.add(Set.copyOf(image));
      return;
    }
    for (int place = 0; place < host.vertexCount(); place++) {
      if (!image.contains(place) && fits(host, fragment, image, place)) {
        image.add(place);
        embed(host, fragment, image, places);
        image.remove(vertex);
      }
    }
  }

  private static boolean fits(Graph host, Graph fragment, List<Integer> image, int place) {
    int vertex = image.size();
    return host.label(place) == fragment.label(vertex)
        && IntStream.range(0, vertex)
            .allMatch(
                earlier -> {
                  int edge = fragment.edgeBetween(earlier, vertex);
                  int hostEdge = host.edgeBetween(image.get(earlier), place);
                  return edge < 0
                      || (hostEdge >= 0 && host.edgeLabel(hostEdge) == fragment.edgeLabel(edge));
                });
  }
}

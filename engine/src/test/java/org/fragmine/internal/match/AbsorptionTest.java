package org.fragmine.internal.match;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fragmine.internal.graph.Canonical;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.oracle.Family;
import org.fragmine.internal.oracle.RandomGraphs;
import org.fragmine.internal.oracle.Shape;

class AbsorptionTest {
  @Property(tries = 300, seed = "3")
  void equalsComparingAllPairs(@ForAll Family family, @ForAll long seed) {
    Random random = new Random(seed);
    List<Graph> fragments = new ArrayList<>();
    for (Graph row : family.rows(random)) {
      for (int i = 0; i < 6 && row.vertexCount() > 0; i++) {
        fragments.add(Canonical.form(RandomGraphs.piece(row, random.nextInt(12), random)));
      }
    }

    assertThat(Absorption.absorbers(fragments, LabelMasks.EXACT))
        .isEqualTo(fragments.stream().mapToInt(part -> largestHost(fragments, part)).toArray());
  }

  private static int largestHost(List<Graph> fragments, Graph part) {
    return IntStream.range(0, fragments.size())
        .boxed()
        .filter(host -> fragments.get(host).edgeCount() > part.edgeCount())
        .filter(host -> Shape.contains(fragments.get(host), part))
        .min(Comparator.comparing(host -> -fragments.get(host).edgeCount()))
        .orElse(Absorption.NONE);
  }
}

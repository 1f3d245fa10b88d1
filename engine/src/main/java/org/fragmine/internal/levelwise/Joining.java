package org.fragmine.internal.levelwise;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.fragmine.internal.graph.Canonical;
import org.fragmine.internal.graph.Graph;

/**
 * What sets FSG and AGM apart: the part by which a fragment grows from one level to the next.
 *
 * @param <P> a part and its place on a core; equal parts in equal places are {@code equals}
 */
interface Joining<P> {
  /** Returns each way to take a part off the fragment and leave a connected core. */
  List<Cut<P>> cuts(Graph fragment);

  /** Returns the part as it lies once each vertex of its core has a new number. */
  P renumber(P part, int[] number);

  /** Offers each graph that consists of the core and both parts. */
  void join(Graph core, P first, P second, Consumer<Graph> candidates);

  /** Returns the test of whether a molecule supports the fragment. */
  Predicate<Graph> occurrenceTest(Graph fragment);

  /** A fragment as a core, which is a fragment of the level below, and one more part. */
  record Cut<P>(Graph core, P part) {
    /** Returns this cut with its core in canonical form. */
    Cut<P> canonical(Joining<P> joining) {
      int[] order = Canonical.order(core);
      int[] number = new int[order.length];
      for (int i = 0; i < order.length; i++) {
        number[order[i]] = i;
      }
      return new Cut<>(Canonical.form(core), joining.renumber(part, number));
    }
  }
}

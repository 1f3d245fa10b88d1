package org.fragmine.internal.border;

import java.io.Serializable;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.fragmine.internal.graph.Graph;
import org.jspecify.annotations.Nullable;

/**
 * A bond, or a walk once round a ring, from some atom of a fragment. Each step is three numbers:
 * where it arrives, the bond's label and the atom's.
 */
public final class Route implements Serializable {
  /** The arrival at an atom that the fragment lacks. */
  static final int NEW = -1;

  /** The arrival at the atom from which the route started. */
  static final int HOME = -2;

  static final int STEP = 3;

  private static final int GOLDEN_RATIO = 0x9E3779B9;
  private static final long serialVersionUID = 1;

  private final int[] steps;

  Route(int... steps) {
    this.steps = steps;
  }

  static Route read(IntBuffer numbers) {
    int[] steps = new int[numbers.get()];
    numbers.get(steps);
    return new Route(steps);
  }

  void write(IntConsumer numbers) {
    numbers.accept(steps.length);
    for (int number : steps) {
      numbers.accept(number);
    }
  }

  /** Returns a fragment with the route's atoms and bonds. The empty one has no source. */
  Graph addTo(Graph fragment, int source) {
    Graph.Builder grown = fragment.toBuilder();
    int from = source;
    for (int at = 0; at < steps.length; at += STEP) {
      int to =
          switch (steps[at]) {
            case NEW -> grown.addVertex(steps[at + 2]);
            case HOME -> source;
            default -> steps[at];
          };
      boolean leaves = Math.max(from, to) >= fragment.vertexCount();
      if (fragment.vertexCount() > 0 && (leaves || fragment.edgeBetween(from, to) < 0)) {
        grown.addEdge(from, to, steps[at + 1]);
      }
      from = to;
    }
    return grown.build();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Route route && Arrays.equals(steps, route.steps);
  }

  @Override
  public int hashCode() {
    // Labels differ in their high bits, which a sum of small multiples would lose.
    int hash = 0;
    for (int number : steps) {
      hash = Integer.rotateLeft((hash + number) * GOLDEN_RATIO, Short.SIZE);
    }
    return hash;
  }
}

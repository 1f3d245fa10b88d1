package org.fragmine.internal.match;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.match.PrefixTree.Branch;
import org.fragmine.internal.match.PrefixTree.Node;
import org.fragmine.internal.match.PrefixTree.Step;

/**
 * Embeds all fragments of a {@link PrefixTree} in one host after another, by backtracking over the
 * tree and the host at once. Each thread needs a walk of its own.
 *
 * <p>The cost is the number of embeddings of those beginnings that lead to a fragment not yet
 * retired. Fragments whose beginning is absent from the host cost nothing, however many they are.
 */
public final class Walk {
  /** The preimage of a host vertex that the embedding leaves free. */
  public static final int FREE = -1;

  private static final int STEPS_BETWEEN_POLLS = 1 << 20;

  private final PrefixTree tree;
  private final boolean skipTwins;
  private final Host host = new Host();

  /** For each node, the fragments at or below it that are not retired. */
  private final int[] wanted;

  private final boolean[] retired;
  private final int[] image = new int[PrefixTree.MAX_EDGES + 1];
  private int[] preimage = {};
  private boolean[] usedEdges = {};
  private IntConsumer visitor = fragment -> {};
  private int steps;

  private Walk(PrefixTree tree, boolean skipTwins) {
    this.tree = tree;
    this.skipTwins = skipTwins;
    wanted = new int[tree.nodeCount()];
    retired = new boolean[tree.fragmentCount()];
    for (int fragment = 0; fragment < retired.length; fragment++) {
      count(fragment, 1);
    }
  }

  /** Returns a walk that reaches every occurrence. */
  public static Walk everywhere(PrefixTree tree) {
    return new Walk(tree, false);
  }

  /**
   * Returns a walk that enters a host's twin paths, such as the halves of a phenyl ring, in
   * ascending order only. Swapping them is an automorphism of the host, so a skipped embedding has
   * a visited one with the same surroundings. The lexicographically least embedding is never
   * skipped, so this agrees with the conditions of {@link Symmetry}.
   */
  public static Walk upToTwins(PrefixTree tree) {
    return new Walk(tree, true);
  }

  /**
   * Calls the visitor with a fragment's index for each of its embeddings, until it is retired.
   *
   * @throws CancellationException if the thread is interrupted
   */
  public void run(Graph graph, IntConsumer visitor) {
    this.visitor = visitor;
    host.load(graph);
    if (preimage.length < graph.vertexCount() || usedEdges.length < graph.edgeCount()) {
      preimage = new int[2 * graph.vertexCount()];
      usedEdges = new boolean[2 * graph.edgeCount()];
    }
    Arrays.fill(preimage, 0, graph.vertexCount(), FREE);
    Arrays.fill(usedEdges, 0, graph.edgeCount(), false);
    for (Branch branch : tree.root.branches) {
      for (int vertex = 0; vertex < host.vertexCount(); vertex++) {
        Node child = branch.child(PrefixTree.key(0, host.label(vertex)));
        if (child != null && wanted[child.id] > 0) {
          place(child, 0, vertex);
        }
      }
    }
  }

  /** Stops looking for a fragment, in this host and in later ones. */
  public void retire(int fragment) {
    if (!retired[fragment]) {
      retired[fragment] = true;
      count(fragment, -1);
    }
  }

  /** Looks for a retired fragment again. */
  public void restore(int fragment) {
    if (retired[fragment]) {
      retired[fragment] = false;
      count(fragment, 1);
    }
  }

  public Host host() {
    return host;
  }

  /** Returns the host vertex of a fragment's vertex in the embedding being visited. */
  public int image(int vertex) {
    return image[vertex];
  }

  /** Returns the fragment's vertex on a host vertex, or {@link #FREE}. */
  public int preimage(int hostVertex) {
    return preimage[hostVertex];
  }

  public boolean uses(int hostEdge) {
    return usedEdges[hostEdge];
  }

  private void count(int fragment, int change) {
    for (Node node = tree.end(fragment); node != null; node = node.parent) {
      wanted[node.id] += change;
    }
  }

  private void place(Node node, int vertex, int hostVertex) {
    image[vertex] = hostVertex;
    preimage[hostVertex] = vertex;
    visit(node);
    preimage[hostVertex] = FREE;
  }

  private void visit(Node node) {
    if (++steps % STEPS_BETWEEN_POLLS == 0 && Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    for (int i = 0; i < node.fragmentCount; i++) {
      if (!retired[node.fragments[i]]) {
        visitor.accept(node.fragments[i]);
      }
    }
    for (Branch branch : node.branches) {
      if (branch.step.target() > branch.step.source()) {
        extend(branch);
      } else {
        close(branch);
      }
    }
  }

  private void extend(Branch branch) {
    Step step = branch.step;
    int source = image[step.source()];
    int floor = step.below() == Symmetry.NONE ? -1 : image[step.below()];
    int end = host.endArc(source) - step.above();
    for (int arc = host.firstArc(source); arc < end; arc++) {
      int target = host.target(arc);
      if (preimage[target] == FREE
          && target > floor
          && !(skipTwins && host.hasFreeTwin(arc, preimage))) {
        Node child = branch.child(host.key(arc));
        if (child != null && wanted[child.id] > 0) {
          usedEdges[host.edge(arc)] = true;
          place(child, step.target(), target);
          usedEdges[host.edge(arc)] = false;
        }
      }
    }
  }

  private void close(Branch branch) {
    int source = image[branch.step.source()];
    int target = image[branch.step.target()];
    for (int arc = host.firstArc(source); arc < host.endArc(source); arc++) {
      if (host.target(arc) == target) {
        Node child = branch.child(host.key(arc));
        if (child != null && wanted[child.id] > 0) {
          usedEdges[host.edge(arc)] = true;
          visit(child);
          usedEdges[host.edge(arc)] = false;
        }
        return;
      }
    }
  }
}

package org.fragmine.internal.chains;

import java.util.Arrays;
import org.fragmine.internal.graph.Graph;

/**
 * A graph in which each chain has shrunk to one vertex, so that any miner takes chains of all
 * lengths for the same. The idea is that of Meinl, Borgelt and Berthold, "Mining Fragments with
 * Fuzzy Chains in Molecular Databases" (2004).
 *
 * <p>Chain atoms have a label of their own. Each has at most two neighbours and lies on no cycle,
 * so a chain is a path, and shrinking it neither makes nor breaks a ring.
 */
public final class Contraction {
  private final Graph graph;
  private final int[] vertexOf;
  private final int[] lengths;

  /** Contracts each run of adjacent vertices that have the chain label. */
  public Contraction(Graph original, int chainLabel) {
    Graph.Builder builder = new Graph.Builder();
    vertexOf = new int[original.vertexCount()];
    lengths = new int[original.vertexCount()];
    Arrays.fill(vertexOf, -1);
    int[] run = new int[original.vertexCount()];
    for (int atom = 0; atom < vertexOf.length; atom++) {
      if (vertexOf[atom] < 0) {
        int vertex = builder.addVertex(original.label(atom));
        vertexOf[atom] = vertex;
        run[0] = atom;
        lengths[vertex] = original.label(atom) == chainLabel ? followRun(original, run) : 1;
      }
    }
    for (int edge = 0; edge < original.edgeCount(); edge++) {
      int source = vertexOf[original.source(edge)];
      int target = vertexOf[original.target(edge)];
      if (source != target) {
        builder.addEdge(source, target, original.edgeLabel(edge));
      }
    }
    graph = builder.build();
  }

  /** Gives the whole run the vertex of its first atom, and returns its length. */
  private int followRun(Graph original, int[] run) {
    int length = 1;
    for (int head = 0; head < length; head++) {
      for (int i = 0; i < original.degree(run[head]); i++) {
        int next = original.neighbour(run[head], i);
        if (vertexOf[next] < 0 && original.label(next) == original.label(run[0])) {
          vertexOf[next] = vertexOf[run[0]];
          run[length++] = next;
        }
      }
    }
    return length;
  }

  public Graph graph() {
    return graph;
  }

  /** Returns how many atoms of the original a vertex stands for. */
  public int length(int vertex) {
    return lengths[vertex];
  }

  /** Returns the vertex that stands for an atom of the original. */
  public int vertexOf(int atom) {
    return vertexOf[atom];
  }
}

package org.fragmine.internal.levelwise;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.RingSystems;
import org.fragmine.internal.graph.Subgraphs;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Control;
import org.fragmine.internal.search.Database;
import org.fragmine.internal.search.FragmentSink;
import org.fragmine.internal.search.Miner;

/**
 * FSG, after Kuramochi and Karypis, "Frequent Subgraph Discovery" (2001): a level holds the
 * frequent fragments of k edges, and two that share a core of k - 1 edges join into candidates.
 *
 * <p>It keeps no embeddings, only lists of rows, and pays with one subgraph test for each candidate
 * and listed row. It visits every frequent fragment, open rings too, whatever is to be reported,
 * and holds two levels in memory.
 */
public final class FsgMiner implements Miner {
  @Override
  public void mine(Database database, Constraints constraints, FragmentSink sink, Control control) {
    Apriori.mine(database, constraints, sink, control, frequentEdges -> new ByEdge());
  }

  @Override
  public String toString() {
    return "fsg";
  }

  /** An edge from a core's vertex to another of its vertices, or else to a new leaf. */
  private record Edge(int from, int to, int label, int leafLabel) {
    private static final int NONE = -1;

    static Edge toLeaf(int from, int label, int leafLabel) {
      return new Edge(from, NONE, label, leafLabel);
    }

    static Edge chord(int one, int other, int label) {
      return new Edge(Math.min(one, other), Math.max(one, other), label, NONE);
    }

    boolean isChord() {
      return to != NONE;
    }

    /** Adds the edge, and returns its far end. */
    int addTo(Graph.Builder graph) {
      int end = isChord() ? to : graph.addVertex(leafLabel);
      graph.addEdge(from, end, label);
      return end;
    }
  }

  private static final class ByEdge implements Joining<Edge> {
    /** An edge can go if it lies on a cycle, or if it takes a leaf with it. */
    @Override
    public List<Cut<Edge>> cuts(Graph fragment) {
      List<Cut<Edge>> cuts = new ArrayList<>();
      for (int vertex = 0; vertex < fragment.vertexCount(); vertex++) {
        if (fragment.degree(vertex) == 1) {
          cuts.add(withoutLeaf(fragment, vertex));
        }
      }
      RingSystems systems = new RingSystems();
      systems.find(fragment);
      for (int edge = 0; edge < fragment.edgeCount(); edge++) {
        if (systems.of(fragment.source(edge)) == systems.of(fragment.target(edge))) {
          cuts.add(withoutChord(fragment, edge));
        }
      }
      return cuts;
    }

    private static Cut<Edge> withoutLeaf(Graph fragment, int leaf) {
      int from = fragment.neighbour(leaf, 0);
      int label = fragment.edgeLabel(fragment.edgeAt(leaf, 0));
      return new Cut<>(
          fragment.retain(vertex -> vertex != leaf),
          Edge.toLeaf(from < leaf ? from : from - 1, label, fragment.label(leaf)));
    }

    private static Cut<Edge> withoutChord(Graph fragment, int chord) {
      Graph.Builder core = new Graph.Builder();
      for (int vertex = 0; vertex < fragment.vertexCount(); vertex++) {
        core.addVertex(fragment.label(vertex));
      }
      for (int edge = 0; edge < fragment.edgeCount(); edge++) {
        if (edge != chord) {
          core.addEdge(fragment.source(edge), fragment.target(edge), fragment.edgeLabel(edge));
        }
      }
      return new Cut<>(
          core.build(),
          Edge.chord(fragment.source(chord), fragment.target(chord), fragment.edgeLabel(chord)));
    }

    @Override
    public Edge renumber(Edge edge, int[] number) {
      return edge.isChord()
          ? Edge.chord(number[edge.from], number[edge.to], edge.label)
          : Edge.toLeaf(number[edge.from], edge.label, edge.leafLabel);
    }

    @Override
    public void join(Graph core, Edge first, Edge second, Consumer<Graph> candidates) {
      if (first.isChord() && first.from == second.from && first.to == second.to) {
        return;
      }
      Graph.Builder apart = core.toBuilder();
      first.addTo(apart);
      second.addTo(apart);
      candidates.accept(apart.build());
      // Two leaves of one label may also be one vertex, which then closes a ring.
      if (!first.isChord() && first.leafLabel == second.leafLabel && first.from != second.from) {
        Graph.Builder merged = core.toBuilder();
        merged.addEdge(second.from, first.addTo(merged), second.label);
        candidates.accept(merged.build());
      }
    }

    @Override
    public Predicate<Graph> occurrenceTest(Graph fragment) {
      return molecule -> Subgraphs.contains(molecule, fragment);
    }
  }
}

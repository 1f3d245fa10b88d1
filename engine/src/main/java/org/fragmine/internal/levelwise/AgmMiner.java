package org.fragmine.internal.levelwise;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.fragmine.internal.graph.Components;
import org.fragmine.internal.graph.Embedder;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Control;
import org.fragmine.internal.search.Database;
import org.fragmine.internal.search.FragmentSink;
import org.fragmine.internal.search.Miner;

/**
 * AGM, after Inokuchi, Washio and Motoda, "An Apriori-Based Algorithm for Mining Frequent
 * Substructures from Graph Data" (2000), kept to connected fragments: a level holds the frequent
 * fragments of k vertices, and two whose adjacency matrices differ in the last column alone join
 * into candidates.
 *
 * <p>Its fragments are <em>induced</em>: a molecule supports one only if it has no further bond
 * among the matched atoms, and one fragment contains another only in that same sense. The rows
 * therefore differ from those of every other miner. The cost is that of {@link FsgMiner}.
 */
public final class AgmMiner implements Miner {
  @Override
  public void mine(Database database, Constraints constraints, FragmentSink sink, Control control) {
    Apriori.mine(database, constraints, sink, control, ByVertex::new);
  }

  @Override
  public String toString() {
    return "agm";
  }

  private static final class ByVertex implements Joining<MatrixColumn> {
    /** The labels of the frequent edges, by the labels of their ends. */
    private final Map<Long, List<Integer>> edgeLabels = new HashMap<>();

    ByVertex(Collection<Graph> frequentEdges) {
      for (Graph edge : frequentEdges) {
        edgeLabels
            .computeIfAbsent(ends(edge.label(0), edge.label(1)), key -> new ArrayList<>())
            .add(edge.edgeLabel(0));
      }
    }

    private static long ends(int one, int other) {
      return (long) Math.min(one, other) << Integer.SIZE | Math.max(one, other);
    }

    @Override
    public List<Cut<MatrixColumn>> cuts(Graph fragment) {
      List<Cut<MatrixColumn>> cuts = new ArrayList<>();
      for (int vertex = 0; vertex < fragment.vertexCount(); vertex++) {
        int last = vertex;
        Graph core = fragment.retain(other -> other != last);
        if (Components.of(core).size() == 1) {
          cuts.add(new Cut<>(core, MatrixColumn.of(fragment, last)));
        }
      }
      return cuts;
    }

    @Override
    public MatrixColumn renumber(MatrixColumn column, int[] number) {
      return column.renumber(number);
    }

    /**
     * Neither matrix has the entry between the two new vertices, so each value gives a candidate.
     * An infrequent edge there would be an infrequent subfragment, and is not tried.
     */
    @Override
    public void join(
        Graph core, MatrixColumn first, MatrixColumn second, Consumer<Graph> candidates) {
      Graph.Builder builder = core.toBuilder();
      int one = first.appendTo(builder);
      int other = second.appendTo(builder);
      Graph unbonded = builder.build();
      candidates.accept(unbonded);
      for (int label : edgeLabels.getOrDefault(ends(first.label(), second.label()), List.of())) {
        Graph.Builder bonded = unbonded.toBuilder();
        bonded.addEdge(one, other, label);
        candidates.accept(bonded.build());
      }
    }

    @Override
    public Predicate<Graph> occurrenceTest(Graph fragment) {
      return Embedder.induced(fragment)::occursIn;
    }
  }
}

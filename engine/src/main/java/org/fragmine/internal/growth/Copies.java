package org.fragmine.internal.growth;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.fragmine.internal.graph.Canonical;
import org.fragmine.internal.graph.Components;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.RingRange;
import org.fragmine.internal.graph.Rings;
import org.fragmine.internal.search.Database;
import org.jspecify.annotations.Nullable;

/**
 * Prunes the search for closed fragments where only copies of one molecule are left: duplicates,
 * stereoisomers, salt forms, or a single row.
 *
 * <p>If all embeddings of a fragment lie in equal components, so do those of any fragment that
 * grows from it. The whole component then contains that one and has all its rows, so it alone can
 * be closed. It has every extension, so any one of them is the only child needed.
 */
final class Copies {
  private final Database database;
  private final PackedGraphs graphs;
  private final @Nullable RingRange range;

  /** For the rows looked at so far, the canonical form of each atom's component. */
  private final Map<Integer, Graph[]> componentsByRow = new ConcurrentHashMap<>();

  Copies(Database database, PackedGraphs graphs, @Nullable RingRange range) {
    this.database = database;
    this.graphs = graphs;
    this.range = range;
  }

  /** Returns the one extension to follow, or none if the component is found elsewhere. */
  static List<Extension> towardsWhole(Node node) {
    List<Extension> open = Branching.open(node);
    if (open.isEmpty() || open.size() < node.extensions.length) {
      return List.of();
    }
    Extension rarest = open.get(0);
    for (Extension extension : open) {
      rarest = extension.arcCount < rarest.arcCount ? extension : rarest;
    }
    return List.of(rarest);
  }

  /** Tells whether the embeddings before the given offset all lie in equal components. */
  boolean holdAll(Embeddings embeddings, int end) {
    Graph whole = componentAround(embeddings, 0);
    for (int at = embeddings.next(0); at < end; at = embeddings.next(at)) {
      if (!componentAround(embeddings, at).equals(whole)) {
        return false;
      }
    }
    // A component that has lost a ring atom to an excluded element is no candidate.
    return range == null || Rings.complete(whole, range);
  }

  private Graph componentAround(Embeddings embeddings, int embedding) {
    int atom = 0;
    while (Embeddings.coverBit(embeddings.data, embedding, atom) == 0) {
      atom++;
    }
    int row = graphs.row(Embeddings.molecule(embeddings.data, embedding));
    return componentsByRow.computeIfAbsent(row, this::componentOfEachAtom)[atom];
  }

  private Graph[] componentOfEachAtom(int row) {
    Graph graph = database.graph(row);
    int[] index = new int[graph.vertexCount()];
    List<Graph> components = Components.of(graph, index);
    Graph[] forms = new Graph[components.size()];
    for (int i = 0; i < forms.length; i++) {
      forms[i] = Canonical.form(components.get(i));
    }
    Graph[] byAtom = new Graph[index.length];
    for (int atom = 0; atom < byAtom.length; atom++) {
      byAtom[atom] = forms[index[atom]];
    }
    return byAtom;
  }
}

package org.fragmine.internal.growth;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fragmine.internal.graph.Canonical;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.Subgraphs;
import org.fragmine.internal.search.Control;
import org.fragmine.internal.search.Database;

/**
 * Where one search tree starts: an atom, or the core with one choice of ring marks. A tree finds
 * the fragments that contain its start and the start of no earlier seed.
 *
 * @param start in canonical form, so that its edges can be added in their order
 * @param earlier the starts of the seeds before this one
 */
record Seed(Graph start, List<Graph> earlier) {

  int label() {
    return start.label(0);
  }

  /** Returns a seed for each label that is frequent in the focus, the rarest first. */
  static List<Seed> atoms(Database database, int minSupport) {
    Map<Integer, int[]> supportAndLastRow = new HashMap<>();
    for (int row = 0; row < database.focusCount(); row++) {
      countLabels(database.graph(row), row, supportAndLastRow);
    }
    List<Long> bySupport = new ArrayList<>();
    for (Map.Entry<Integer, int[]> entry : supportAndLastRow.entrySet()) {
      if (entry.getValue()[0] >= minSupport) {
        bySupport.add(((long) entry.getValue()[0] << 32) | entry.getKey());
      }
    }
    bySupport.sort(null);
    List<Graph> starts = new ArrayList<>();
    for (long supportAndLabel : bySupport) {
      Graph.Builder atom = new Graph.Builder();
      atom.addVertex((int) supportAndLabel);
      starts.add(atom.build());
    }
    return inOrder(starts);
  }

  /** Returns a seed for each way in which the focus puts ring marks on the core. */
  static List<Seed> cores(Database database, Graph core, boolean ringMode, Control control) {
    if (!ringMode) {
      return inOrder(List.of(Canonical.form(core.relabel(core::label, e -> plain(core, e)))));
    }
    Set<BitSet> seen = new HashSet<>();
    Set<Graph> starts = new LinkedHashSet<>();
    for (int row = 0; row < database.focusCount() && !control.stopped(); row++) {
      Graph host = database.graph(row);
      Subgraphs.anyUnmarked(
          host,
          core,
          image -> {
            BitSet marks = marks(host, core, image);
            if (seen.add(marks)) {
              starts.add(Canonical.form(marked(core, marks)));
            }
            return control.stopped();
          });
    }
    return inOrder(List.copyOf(starts));
  }

  private static void countLabels(Graph graph, int row, Map<Integer, int[]> supportAndLastRow) {
    for (int atom = 0; atom < graph.vertexCount(); atom++) {
      if (atom == 0 || graph.label(atom) != graph.label(atom - 1)) {
        int[] tally = supportAndLastRow.get(graph.label(atom));
        if (tally == null) {
          supportAndLastRow.put(graph.label(atom), new int[] {1, row});
        } else if (tally[1] != row) {
          tally[0]++;
          tally[1] = row;
        }
      }
    }
  }

  private static BitSet marks(Graph host, Graph core, int[] image) {
    BitSet marks = new BitSet();
    for (int edge = 0; edge < core.edgeCount(); edge++) {
      int hostEdge = host.edgeBetween(image[core.source(edge)], image[core.target(edge)]);
      marks.set(edge, host.isRingEdge(hostEdge));
    }
    return marks;
  }

  private static Graph marked(Graph core, BitSet marks) {
    return core.relabel(
        core::label, edge -> plain(core, edge) | (marks.get(edge) ? Graph.RING : 0));
  }

  private static int plain(Graph core, int edge) {
    return core.edgeLabel(edge) & ~Graph.RING;
  }

  private static List<Seed> inOrder(List<Graph> starts) {
    List<Seed> seeds = new ArrayList<>();
    for (int i = 0; i < starts.size(); i++) {
      seeds.add(new Seed(starts.get(i), starts.subList(0, i)));
    }
    return seeds;
  }
}

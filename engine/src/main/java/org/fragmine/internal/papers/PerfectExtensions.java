package org.fragmine.internal.papers;

import java.util.BitSet;
import java.util.List;
import org.fragmine.internal.embedding.Extension;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.RingSystems;
import org.fragmine.internal.search.Database;

/**
 * Recognises perfect extensions: edges that fit on every embedding, complement included, and are
 * bridges wherever they do.
 *
 * <p>Take a larger fragment that has no such edge at that vertex. Each of its embeddings can still
 * get one, since the far end of a bridge cannot be reached in another way. So it is neither closed
 * nor maximal, and only descendants that have the edge matter. A ring bond is never perfect, as it
 * would open a ring.
 */
final class PerfectExtensions {
  private final List<BitSet> bridgesByRow;

  PerfectExtensions(Database database) {
    RingSystems systems = new RingSystems();
    bridgesByRow = database.graphs().stream().map(graph -> bridges(graph, systems)).toList();
  }

  boolean isPerfect(Extension extension) {
    if (!extension.extendsEveryEmbedding() || extension.startsWithRingEdge()) {
      return false;
    }
    for (int i = 0; i < extension.size(); i++) {
      if (!bridgesByRow
          .get(extension.row(i))
          .get(extension.edgeImage(i, extension.initialEdge()))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Partial pruning: drops the siblings to the right of a perfect extension, whose descendants can
   * no longer get its edge.
   */
  void pruneRightOfPerfect(List<Child> sortedSiblings) {
    sortedSiblings.stream()
        .filter(child -> isPerfect(child.extension()))
        .findFirst()
        .ifPresent(perfect -> sortedSiblings.removeIf(c -> c.draft().follows(perfect.draft())));
  }

  private static BitSet bridges(Graph graph, RingSystems systems) {
    systems.find(graph);
    BitSet bridges = new BitSet();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      bridges.set(edge, systems.of(graph.source(edge)) != systems.of(graph.target(edge)));
    }
    return bridges;
  }
}

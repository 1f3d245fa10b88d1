package org.fragmine.internal.border;

import java.util.ArrayList;
import java.util.List;
import org.fragmine.FragmineException;
import org.fragmine.internal.graph.Canonical;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.Subgraphs;
import org.fragmine.internal.match.PrefixTree;
import org.fragmine.internal.search.Constraints;

/**
 * The rules of the search: which fragments follow a surveyed one, and whether it is reported.
 *
 * <p>A larger candidate contains one that is a single bond or a single ring larger. So every
 * candidate is reached by such steps, and a fragment's own survey says if it is closed or maximal.
 */
final class Growth {
  private final Constraints constraints;

  /** The core's first atom, then one more bond each time, up to the whole. Empty without a core. */
  private final List<Graph> corePieces = new ArrayList<>();

  Growth(Constraints constraints) {
    this.constraints = constraints;
    if (constraints.core() != null) {
      Graph core = Canonical.form(constraints.core());
      Graph.Builder piece = new Graph.Builder();
      piece.addVertex(core.label(0));
      corePieces.add(piece.build());
      for (int edge = 0; edge < core.edgeCount(); edge++) {
        if (Math.max(core.source(edge), core.target(edge)) == piece.vertexCount()) {
          piece.addVertex(core.label(piece.vertexCount()));
        }
        piece.addEdge(core.source(edge), core.target(edge), core.edgeLabel(edge));
        corePieces.add(piece.build());
      }
    }
  }

  /**
   * Returns the fragments to visit next.
   *
   * <p>Pruning follows only a perfect extension, which every embedding has, and its rivals, which
   * lead to its new atoms in some molecule. A larger fragment with none of these leaves room for
   * the perfect one in each of its embeddings, and so is neither closed nor maximal.
   *
   * <p>A fragment with the core can be built so that each step covers one more of the core's bonds.
   * So after n steps it must have the core's n-th piece.
   */
  List<Node> children(Node node, Survey survey, boolean prunes) {
    boolean hasCore = hasCore(node);
    List<Node> children = new ArrayList<>();
    for (Survey.Branch branch : survey.branches()) {
      if (branch.needed() || !prunes || !hasCore) {
        Graph child = branch.extension().addTo(node.spelling());
        int pieces = hasCore ? node.corePieces() : piecesOf(child, node.corePieces());
        if (fits(child) && (hasCore || pieces > node.corePieces())) {
          children.add(new Node(checkSize(child), Canonical.form(child), pieces));
        }
      }
    }
    return children;
  }

  /** Tells whether a size limit cuts off a frequent extension. Pruning would then lose rows. */
  boolean isCutOff(Node node, Survey survey) {
    return constraints.limitsSize()
        && !survey.branches().stream().allMatch(branch -> fits(node, branch));
  }

  boolean isReported(Node node, Survey survey) {
    boolean isCandidate =
        survey.focus() >= constraints.minSupport()
            && survey.complement() <= constraints.maxComplementSupport()
            && node.form().vertexCount() >= Math.max(1, constraints.minVertices())
            && hasCore(node);
    return isCandidate && survey.branches().stream().noneMatch(branch -> absorbs(branch, node));
  }

  private boolean absorbs(Survey.Branch branch, Node node) {
    return switch (constraints.report()) {
      case ALL -> false;
      case CLOSED -> branch.sameRows() && fits(node, branch);
      case MAXIMAL -> fits(node, branch);
    };
  }

  private boolean hasCore(Node node) {
    return node.corePieces() == corePieces.size();
  }

  private int piecesOf(Graph child, int before) {
    if (!Subgraphs.containsUnmarked(child, corePieces.get(before))) {
      return before;
    }
    Graph core = corePieces.get(corePieces.size() - 1);
    return Subgraphs.containsUnmarked(child, core) ? corePieces.size() : before + 1;
  }

  private boolean fits(Node node, Survey.Branch branch) {
    return !constraints.limitsSize() || fits(branch.extension().addTo(node.spelling()));
  }

  private boolean fits(Graph fragment) {
    return constraints.fits(fragment.vertexCount(), fragment.edgeCount());
  }

  private static Graph checkSize(Graph fragment) {
    if (fragment.edgeCount() > PrefixTree.MAX_EDGES) {
      throw new FragmineException(
          "On Spark a fragment may have " + PrefixTree.MAX_EDGES + " bonds. Set --max-bonds.");
    }
    return fragment;
  }
}

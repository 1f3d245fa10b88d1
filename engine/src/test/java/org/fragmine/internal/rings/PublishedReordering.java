package org.fragmine.internal.rings;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.fragmine.internal.code.CanonicalForm;
import org.fragmine.internal.code.CodeWord;
import org.fragmine.internal.code.Restriction;
import org.fragmine.internal.code.Traversal;
import org.fragmine.internal.embedding.EdgeExtensions;
import org.fragmine.internal.embedding.Embeddings;
import org.fragmine.internal.embedding.Extension;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.RingRange;
import org.fragmine.internal.oracle.PlainRings;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Control;
import org.fragmine.internal.search.Database;
import org.fragmine.internal.search.ReportKind;

/**
 * The reordering approach with its splicing rule and its ring order test as the paper states them,
 * to show where they fail. Where the text leaves room, it takes the reading that does best: new
 * edges may come in any order, and siblings with equal words count as one.
 */
final class PublishedReordering {
  private static final CanonicalForm FORM = CanonicalForm.BREADTH_FIRST;
  private static final Constraints NO_LIMITS = Constraints.of(ReportKind.ALL, 1);

  private final Control control = new Control(1);
  private final Graph molecule;
  private final RingRange sizes;
  private final boolean testsRingOrder;
  private int reports;

  private record Node(CodeWord word, int fixed) {}

  private PublishedReordering(Graph molecule, RingRange sizes, boolean testsRingOrder) {
    this.molecule = molecule;
    this.sizes = sizes;
    this.testsRingOrder = testsRingOrder;
  }

  /** Mines one molecule, and returns how often the whole of it is reported. It should be once. */
  static int reports(Graph molecule, RingRange range, boolean testsRingOrder) {
    Graph marked = PlainRings.mark(molecule, range);
    // Descriptions leave out the ring mark, so ring bonds need labels of their own.
    Graph ranked =
        marked.relabel(marked::label, e -> marked.edgeLabel(e) + (marked.isRingEdge(e) ? 8 : 0));
    RingRange sizes = RingOrder.withPseudoRings(range);
    PublishedReordering search = new PublishedReordering(ranked, sizes, testsRingOrder);
    Embeddings root = Embeddings.ofVertices(Database.of(List.of(ranked))).get(0);
    search.visit(new Node(new CodeWord(FORM, root.fragment()), 0), root);
    return search.reports;
  }

  private void visit(Node node, Embeddings embeddings) {
    if (node.word.length() == molecule.edgeCount() && node.word.isCanonical()) {
      reports++;
    }
    Set<Node> siblings = new LinkedHashSet<>();
    Restriction restriction = FORM.restriction(node.word, node.fixed);
    for (Extension edge : EdgeExtensions.of(embeddings, restriction, NO_LIMITS, control)) {
      List<Extension> extensions =
          edge.startsWithRingEdge()
              ? new RingExtensions(edge, sizes, NO_LIMITS, control).whole()
              : List.of(edge);
      for (Extension extension : extensions) {
        splice(node, extension, new Traversal(FORM, extension.graph()).start(0), siblings);
      }
    }
  }

  private void splice(Node parent, Extension extension, Traversal word, Set<Node> siblings) {
    if (word.isComplete()) {
      Node child = new Node(word.word(), word.position(extension.initialEdge()) + 1);
      if (child.word.isCanonicalUpTo(child.fixed)
          && !(testsRingOrder && failsRingOrder(extension, word, child.fixed))
          && siblings.add(child)) {
        visit(child, extension.embeddings(child.word.graph(), word.numbering()));
      }
      return;
    }
    int[] equivalent = word.nextEdges();
    for (int edge : equivalent) {
      boolean allowed;
      if (word.length() < parent.fixed) {
        allowed = edge == word.length();
      } else if (edge < extension.initialEdge()) {
        allowed = !overtakes(parent.word.graph(), edge, equivalent);
      } else {
        allowed = edge == extension.initialEdge() || word.position(extension.initialEdge()) >= 0;
      }
      if (allowed) {
        word.take(edge);
        splice(parent, extension, word, siblings);
        word.undo();
      }
    }
  }

  /** The splicing rule: equivalent edges of the fragment keep their order. */
  private static boolean overtakes(Graph parent, int edge, int[] equivalent) {
    for (int other : equivalent) {
      if (other < edge && parent.source(other) == parent.source(edge)) {
        return true;
      }
    }
    return false;
  }

  /** The ring order test: no fixed or new edge needs the rings of some other ring edge. */
  private boolean failsRingOrder(Extension extension, Traversal word, int fixed) {
    Graph graph = extension.graph();
    BitSet marked = new BitSet();
    BitSet unmarked = new BitSet();
    List<BitSet> rings = new ArrayList<>();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (graph.isRingEdge(edge)) {
        boolean isNew = edge >= extension.initialEdge();
        (isNew || word.position(edge) < fixed ? marked : unmarked).set(edge);
        rings.addAll(Cycles.edgeSets(graph, edge, sizes, control));
      }
    }
    return unmarked.stream()
        .anyMatch(
            spare -> {
              BitSet flagless = (BitSet) marked.clone();
              rings.stream().filter(ring -> !ring.get(spare)).forEach(flagless::andNot);
              return flagless.isEmpty();
            });
  }
}

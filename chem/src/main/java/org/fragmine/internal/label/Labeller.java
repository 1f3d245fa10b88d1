package org.fragmine.internal.label;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.RingLimitException;
import org.fragmine.internal.graph.RingRange;
import org.fragmine.internal.graph.Rings;
import org.fragmine.internal.molecule.AtomLabel;

/**
 * Gives a molecule the labels that the matching options ask for. Safe for several threads.
 *
 * <p>An atom keeps the form of an {@link AtomLabel}, with zero for each property that is not
 * compared. The steps have an order: the largest component is chosen from the whole molecule, and
 * rings are marked before excluded atoms are deleted, since both are facts about the molecule.
 */
public final class Labeller implements Serializable {
  /** The wildcard, ring mark aside: for a bond, and for a vertex or edge of a labelled graph. */
  public static final int ANY = 0;

  /** The label of each ring atom under {@code --ring-atoms any}. No element has this number. */
  public static final int ANY_RING_ATOM = AtomLabel.of(127, false, 0);

  private static final long serialVersionUID = 1;

  private final Matching matching;
  private final boolean byElement;
  private final boolean byAromaticity;
  private final boolean byCharge;

  public Labeller(Matching matching) {
    this.matching = matching;
    byElement = matching.compares(AtomProperty.ELEMENT);
    byAromaticity = matching.compares(AtomProperty.AROMATICITY);
    byCharge = matching.compares(AtomProperty.CHARGE);
  }

  public Matching matching() {
    return matching;
  }

  /**
   * Returns the labelled graph of a molecule.
   *
   * @throws RingLimitException if its rings would take too long to mark
   */
  public Graph label(Graph molecule) {
    Graph marked = mark(molecule);
    Graph labelled = relabel(marked, this::atom, ANY_RING_ATOM);
    ElementSet excluded = matching.excluded();
    return excluded.isEmpty()
        ? labelled
        : labelled.retain(atom -> !excluded.contains(AtomLabel.element(marked.label(atom))));
  }

  /** Returns the labelled graph of a graph that is no molecule: each label is raised by one. */
  public Graph labelGraph(Graph graph) {
    Graph raised = graph.relabel(v -> graph.label(v) + 1, edge -> graph.edgeLabel(edge) + 1);
    return relabel(mark(raised), label -> matching.atoms().isEmpty() ? ANY : label, ANY);
  }

  /** Returns, for each vertex that {@link #labelGraph} keeps, its vertex in the graph. */
  public int[] keptVertices(Graph graph) {
    boolean[] inPart = matching.largestComponent() ? Components.largest(graph) : null;
    return IntStream.range(0, graph.vertexCount())
        .filter(v -> inPart == null || inPart[v])
        .toArray();
  }

  /** Returns, for each vertex of a molecule's labelled graph, its vertex in the molecule. */
  public int[] keptAtoms(Graph molecule) {
    boolean[] inPart = matching.largestComponent() ? Components.largest(molecule) : null;
    int[] kept = new int[molecule.vertexCount()];
    int count = 0;
    for (int atom = 0; atom < kept.length; atom++) {
      if ((inPart == null || inPart[atom])
          && !matching.excluded().contains(AtomLabel.element(molecule.label(atom)))) {
        kept[count++] = atom;
      }
    }
    return Arrays.copyOf(kept, count);
  }

  private Graph mark(Graph whole) {
    Graph graph = whole;
    if (matching.largestComponent()) {
      boolean[] inPart = Components.largest(whole);
      graph = whole.retain(vertex -> inPart[vertex]);
    }
    RingRange range = matching.rings();
    return range == null ? graph : Rings.mark(graph, range);
  }

  private Graph relabel(Graph marked, IntUnaryOperator vertexLabel, int anyRingVertex) {
    boolean[] wild = new boolean[matching.anyRingAtom() ? marked.vertexCount() : 0];
    for (int edge = 0; wild.length > 0 && edge < marked.edgeCount(); edge++) {
      wild[marked.source(edge)] |= marked.isRingEdge(edge);
      wild[marked.target(edge)] |= marked.isRingEdge(edge);
    }
    return marked.relabel(
        vertex ->
            wild.length > 0 && wild[vertex]
                ? anyRingVertex
                : vertexLabel.applyAsInt(marked.label(vertex)),
        edge -> bond(marked.edgeLabel(edge)));
  }

  private int atom(int label) {
    return AtomLabel.of(
        byElement ? AtomLabel.element(label) : 0,
        byAromaticity && AtomLabel.isAromatic(label),
        byCharge ? AtomLabel.charge(label) : 0);
  }

  private int bond(int label) {
    int mark = label & Graph.RING;
    return matching.anyBond() || (mark != 0 && matching.anyRingBond()) ? ANY | mark : label;
  }
}

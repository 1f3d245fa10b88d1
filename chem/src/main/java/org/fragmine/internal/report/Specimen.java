package org.fragmine.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.fragmine.internal.chains.Contraction;
import org.fragmine.internal.draw.Drawing;
import org.fragmine.internal.draw.Formula;
import org.fragmine.internal.graph.Embedder;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.label.ChainAtoms;
import org.fragmine.internal.label.Labeller;
import org.fragmine.internal.label.Matching;
import org.fragmine.internal.mine.Layout;
import org.fragmine.internal.molecule.BadRecordException;
import org.fragmine.internal.molecule.MoleculeParser;
import org.fragmine.internal.read.GraphLabels;
import org.fragmine.internal.read.InputRecord;

/** A molecule of the input, drawn whole, and the way from what was mined back to its atoms. */
final class Specimen {
  private final Matching matching;
  private final Drawing drawing;
  private final Graph labelled;

  /** From a vertex of the labelled graph to its point in the drawing. */
  private final IntUnaryOperator pointOf;

  /** The graph that was mined: the labelled one, or that with its chains contracted. */
  private final Graph mined;

  private final IntUnaryOperator minedVertexOf;

  Specimen(Layout layout, int databaseRow) {
    matching = layout.plan().matching();
    Labeller labeller = new Labeller(matching);
    MoleculeParser parser = new MoleculeParser(matching.aromaticity());
    Graph graph = parse(layout.source().records().get(layout.recordOf(databaseRow)), parser);
    GraphLabels labels = layout.source().graphLabels();
    if (labels == null) {
      int[] hydrogens = parser.hydrogens();
      int[] atoms = labeller.keptAtoms(graph);
      labelled =
          matching.chains() ? ChainAtoms.label(labeller, graph, hydrogens) : labeller.label(graph);
      drawing = Formula.of(graph, atom -> hydrogens[atom]);
      pointOf = vertex -> atoms[vertex];
    } else {
      labelled = labeller.labelGraph(graph);
      drawing = Pictures.diagram(labelled, labels);
      pointOf = IntUnaryOperator.identity();
    }
    Contraction chains = matching.chains() ? new Contraction(labelled, ChainAtoms.LABEL) : null;
    mined = chains == null ? labelled : chains.graph();
    minedVertexOf = chains == null ? IntUnaryOperator.identity() : chains::vertexOf;
  }

  Drawing drawing() {
    return drawing;
  }

  /** Returns the bonds of one occurrence, as pairs of points. A lone atom is paired with itself. */
  List<Integer> locate(Graph fragment) {
    int[] source = new int[mined.vertexCount()];
    Embedder embedder = matching.induced() ? Embedder.induced(fragment) : Embedder.of(fragment);
    Arrays.fill(source, -1);
    embedder.forEachPlacement(
        mined,
        new int[0],
        image -> {
          Arrays.fill(source, -1);
          for (int vertex = 0; vertex < fragment.vertexCount(); vertex++) {
            source[image[vertex]] = vertex;
          }
        });
    List<Integer> ends = new ArrayList<>();
    for (int bond = 0; bond < labelled.edgeCount(); bond++) {
      int from = source[minedVertexOf.applyAsInt(labelled.source(bond))];
      int to = source[minedVertexOf.applyAsInt(labelled.target(bond))];
      if (from >= 0 && to >= 0 && (from == to || fragment.edgeBetween(from, to) >= 0)) {
        ends.add(pointOf.applyAsInt(labelled.source(bond)));
        ends.add(pointOf.applyAsInt(labelled.target(bond)));
      }
    }
    for (int atom = 0; ends.isEmpty() && atom < labelled.vertexCount(); atom++) {
      if (source[minedVertexOf.applyAsInt(atom)] >= 0) {
        ends.addAll(List.of(pointOf.applyAsInt(atom), pointOf.applyAsInt(atom)));
      }
    }
    return ends;
  }

  private static Graph parse(InputRecord record, MoleculeParser parser) {
    try {
      return record.toGraph(parser);
    } catch (BadRecordException e) {
      throw new IllegalStateException("a record that was mined cannot be read again", e);
    }
  }
}

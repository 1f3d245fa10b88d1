package org.fragmine.internal.matching;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.RingRange;
import org.fragmine.internal.graph.RingSystems;
import org.fragmine.internal.graph.Rings;
import org.fragmine.internal.label.Labeller;
import org.fragmine.internal.label.Matching;
import org.fragmine.internal.match.LabelMasks;
import org.fragmine.internal.match.Occurrences;
import org.fragmine.internal.match.TreeMatcher;
import org.fragmine.internal.molecule.BadRecordException;
import org.fragmine.internal.molecule.MoleculeParser;
import org.fragmine.internal.read.InputRecord;
import org.fragmine.internal.smarts.CdkMolecule;
import org.fragmine.internal.smarts.CdkSmarts;
import org.fragmine.internal.smarts.Facts;
import org.jspecify.annotations.Nullable;

/** The fragments that share their matching options, and hence their view of a molecule. */
final class Panel {
  private final Matching matching;
  private final Labeller labeller;
  private final boolean ofGraphs;
  private final ThreadLocal<MoleculeParser> parsers;
  private final TreeMatcher tree;
  private final List<Graph> fragments;
  private final int[] fragmentOfTree;
  private final Map<Integer, CdkSmarts> others;

  /** Takes the fragments by their index: those that are graphs, and those that need CDK. */
  Panel(
      Matching matching,
      boolean ofGraphs,
      Map<Integer, Graph> graphs,
      Map<Integer, CdkSmarts> others) {
    this.matching = matching;
    this.ofGraphs = ofGraphs;
    this.others = others;
    labeller = new Labeller(matching);
    parsers = ThreadLocal.withInitial(() -> new MoleculeParser(matching.aromaticity()));
    fragments = List.copyOf(graphs.values());
    tree = new TreeMatcher(fragments, ofGraphs ? LabelMasks.EXACT : Facts.MASKS);
    fragmentOfTree = graphs.keySet().stream().mapToInt(Integer::intValue).toArray();
  }

  /** Adds the record's hits, with their places if so asked. */
  void match(InputRecord record, boolean locate, Hits hits) throws BadRecordException {
    MoleculeParser parser = parsers.get();
    Graph whole = record.toGraph(parser);
    if (ofGraphs) {
      int[] kept = locate ? labeller.keptVertices(whole) : null;
      matchTree(labeller.labelGraph(whole), kept, hits);
      return;
    }
    int[] kept = labeller.keptAtoms(whole);
    BitSet isKept = new BitSet(whole.vertexCount());
    Arrays.stream(kept).forEach(isKept::set);
    int[] numbers = locate ? parser.rdkitAtoms() : null;
    Graph facts = facts(whole);
    matchTree(
        kept.length == whole.vertexCount() ? facts : facts.retain(isKept::get),
        numbers == null ? null : Arrays.stream(kept).map(atom -> numbers[atom]).toArray(),
        hits);
    if (!others.isEmpty()) {
      CdkMolecule molecule = new CdkMolecule(whole, parser.hydrogens());
      if (matching.chains() && matching.rings() != null) {
        molecule.takeRingBonds(Rings.mark(whole, matching.rings()));
      }
      matchOthers(molecule, isKept, numbers, hits);
    }
  }

  private void matchTree(Graph host, int @Nullable [] numbers, Hits hits) {
    if (matching.induced()) {
      tree.occurrences(host)
          .forEach(
              (index, found) ->
                  add(
                      fragmentOfTree[index],
                      found.induced(host, fragments.get(index)),
                      numbers,
                      hits));
    } else if (numbers == null) {
      tree.contained(host).stream().forEach(index -> hits.add(fragmentOfTree[index]));
    } else {
      tree.occurrences(host)
          .forEach((index, found) -> hits.add(fragmentOfTree[index], found, numbers));
    }
  }

  private void matchOthers(CdkMolecule molecule, BitSet kept, int @Nullable [] numbers, Hits hits) {
    others.forEach(
        (fragment, smarts) ->
            add(fragment, smarts.find(molecule, kept, numbers != null), numbers, hits));
  }

  private static void add(int fragment, Occurrences found, int @Nullable [] numbers, Hits hits) {
    if (found.count() > 0 && numbers == null) {
      hits.add(fragment);
    } else if (found.count() > 0 && numbers != null) {
      hits.add(fragment, found, numbers);
    }
  }

  /** In ring mode a ring is a cycle in the range, which makes {@code !@} and {@code !R} exact. */
  private Graph facts(Graph molecule) {
    RingRange range = matching.rings();
    Graph marked = range == null ? markCycles(molecule) : Rings.mark(molecule, range);
    boolean[] inRing = new boolean[marked.vertexCount()];
    for (int edge = 0; edge < marked.edgeCount(); edge++) {
      inRing[marked.source(edge)] |= marked.isRingEdge(edge);
      inRing[marked.target(edge)] |= marked.isRingEdge(edge);
    }
    return marked.relabel(
        vertex -> Facts.ofAtom(marked.label(vertex), inRing[vertex]),
        edge -> Facts.ofBond(marked.edgeLabel(edge)));
  }

  private static Graph markCycles(Graph molecule) {
    RingSystems systems = new RingSystems();
    systems.find(molecule);
    return molecule.relabel(
        molecule::label,
        edge -> {
          boolean cyclic = systems.of(molecule.source(edge)) == systems.of(molecule.target(edge));
          return molecule.edgeLabel(edge) | (cyclic ? Graph.RING : 0);
        });
  }
}

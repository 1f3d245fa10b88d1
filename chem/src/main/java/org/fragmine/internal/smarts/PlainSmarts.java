package org.fragmine.internal.smarts;

import java.util.Arrays;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.label.ElementSet;
import org.fragmine.internal.match.PrefixTree;

/**
 * Reads a SMARTS that is a connected graph labelled with {@link Facts}, as all of ours are. It
 * declines all else, and CDK then decides whether that is a SMARTS at all. CDK's parser alone would
 * take longer on a large table than mining it did.
 */
public final class PlainSmarts {
  private static final int NONE = -1;

  private final Cursor cursor;
  private final ElementSet excluded;
  private final Graph.Builder builder = new Graph.Builder();

  /** The atoms at which the open branches began. */
  private int[] branches = new int[8];

  private int branchCount;

  /** By ring number: one more than the atom that opened it, and the bond written there. */
  private int[] ringAtoms = new int[10];

  private int[] ringBonds = new int[10];
  private int openRings;
  private int previous;

  private PlainSmarts(String text, ElementSet excluded) {
    this.cursor = new Cursor(text);
    this.excluded = excluded;
  }

  /** Returns the graph, its vertices in the order of the text. */
  public static Graph parse(String text, ElementSet excluded) throws NotPlainException {
    return new PlainSmarts(text, excluded).read();
  }

  private Graph read() throws NotPlainException {
    previous = builder.addVertex(AtomTerms.read(cursor, excluded));
    while (cursor.peek() != Cursor.END) {
      if (cursor.accept('(')) {
        openBranch();
        addAtom(BondTerms.read(cursor));
      } else if (branchCount > 0 && cursor.accept(')')) {
        previous = branches[--branchCount];
      } else {
        int bond = BondTerms.read(cursor);
        if (cursor.atDigit() || cursor.peek() == '%') {
          addRingBond(ringNumber(), bond);
        } else {
          addAtom(bond);
        }
      }
    }
    if (branchCount > 0 || openRings > 0) {
      throw new NotPlainException("a ring or branch that is never closed");
    }
    return requireSimple(builder.build());
  }

  private void openBranch() {
    if (branchCount == branches.length) {
      branches = Arrays.copyOf(branches, 2 * branchCount);
    }
    branches[branchCount++] = previous;
  }

  private void addAtom(int bond) throws NotPlainException {
    int atom = builder.addVertex(AtomTerms.read(cursor, excluded));
    addBond(previous, atom, bond);
    previous = atom;
  }

  private int ringNumber() throws NotPlainException {
    if (!cursor.accept('%')) {
      return cursor.number(1, NONE);
    }
    boolean enclosed = cursor.accept('(');
    int number = cursor.number(enclosed ? 4 : 2, NONE);
    if (number == NONE || (enclosed && !cursor.accept(')'))) {
      throw new NotPlainException("'%' without a ring number");
    }
    return number;
  }

  private void addRingBond(int number, int bond) throws NotPlainException {
    if (number >= ringAtoms.length) {
      ringAtoms = Arrays.copyOf(ringAtoms, 2 * number);
      ringBonds = Arrays.copyOf(ringBonds, 2 * number);
    }
    int first = ringAtoms[number] - 1;
    if (first == NONE) {
      ringAtoms[number] = previous + 1;
      ringBonds[number] = bond;
      openRings++;
      return;
    }
    int opening = ringBonds[number];
    boolean twice = opening != BondTerms.UNWRITTEN && bond != BondTerms.UNWRITTEN;
    if (first == previous || (twice && opening != bond)) {
      throw new NotPlainException("a ring that is closed wrongly");
    }
    addBond(first, previous, bond == BondTerms.UNWRITTEN ? opening : bond);
    ringAtoms[number] = 0;
    openRings--;
  }

  private void addBond(int source, int target, int bond) throws NotPlainException {
    if (builder.edgeCount() == PrefixTree.MAX_EDGES) {
      throw new NotPlainException("more than " + PrefixTree.MAX_EDGES + " bonds");
    }
    builder.addEdge(source, target, bond == BondTerms.UNWRITTEN ? BondTerms.IMPLIED : bond);
  }

  /** Scans the edges, since adjacency lists would stay with each of a million fragments. */
  private static Graph requireSimple(Graph graph) throws NotPlainException {
    for (int edge = 0, reached = 0; edge < graph.edgeCount(); edge++) {
      if (graph.target(edge) > reached) {
        reached++;
        continue;
      }
      for (int earlier = 0; earlier < edge; earlier++) {
        int source = graph.source(earlier);
        if ((source == graph.source(edge) || source == graph.target(edge))
            && graph.opposite(edge, source) == graph.target(earlier)) {
          throw new NotPlainException("a bond that is given twice");
        }
      }
    }
    return graph;
  }
}

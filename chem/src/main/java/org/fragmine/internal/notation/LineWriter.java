package org.fragmine.internal.notation;

import java.util.Arrays;
import java.util.BitSet;
import org.fragmine.internal.graph.Graph;

/**
 * Writes a fragment on one line, as SMILES does: branches in parentheses, rings by numbers. The
 * notations differ in how they spell an atom and a bond. An instance serves one thread.
 */
public abstract class LineWriter {
  private int[] lastChild = new int[0];
  private int[] ringNumber = new int[0];
  private final BitSet openRings = new BitSet();

  /**
   * Writes a fragment. The n-th atom of the text is the graph's n-th vertex.
   *
   * @param form a graph as {@link Numbering#of} returns it
   */
  public void write(Graph form, Bytes out) {
    findLastChildren(form);
    atom(form, 0, out);
    rings(form, 0, 0, out);
    for (int edge = 0; edge < form.edgeCount(); edge++) {
      int parent = form.source(edge);
      int vertex = form.target(edge);
      if (parent < vertex) {
        if (parent != vertex - 1) {
          out.add(')');
        }
        if (lastChild[parent] != vertex) {
          out.add('(');
        }
        bond(form, edge, out);
        atom(form, vertex, out);
        rings(form, vertex, edge + 1, out);
      }
    }
  }

  /** Returns the text of a connected graph under any numbering. */
  public final String text(Graph fragment) {
    Bytes out = new Bytes();
    write(Numbering.of(fragment), out);
    return out.toString();
  }

  protected abstract void atom(Graph form, int vertex, Bytes out);

  protected abstract void bond(Graph form, int edge, Bytes out);

  /**
   * Writes the ring numbers that follow an atom.
   *
   * @param nextEdge the position of the atom's first edge back to an earlier one, if it has any
   */
  protected void rings(Graph form, int vertex, int nextEdge, Bytes out) {
    if (form.edgeCount() < form.vertexCount()) {
      return;
    }
    int end = nextEdge;
    for (; closesRing(form, end); end++) {
      number(ringNumber[end], out);
    }
    for (int edge = end; edge < form.edgeCount(); edge++) {
      if (form.target(edge) == vertex) {
        ringNumber[edge] = openRings.nextClearBit(1);
        openRings.set(ringNumber[edge]);
        bond(form, edge, out);
        number(ringNumber[edge], out);
      }
    }
    // Freed only now: "C11" would be legal for a spiro atom, but misleads the eye.
    for (int edge = nextEdge; edge < end; edge++) {
      openRings.clear(ringNumber[edge]);
    }
  }

  /** Tells whether there is an edge at a position, and it leads back to an earlier atom. */
  protected static boolean closesRing(Graph form, int edge) {
    return edge < form.edgeCount() && form.source(edge) > form.target(edge);
  }

  private static void number(int ring, Bytes out) {
    if (ring < 10) {
      out.addNumber(ring);
    } else if (ring < 100) {
      out.add('%').addNumber(ring);
    } else {
      out.add("%(").addNumber(ring).add(')');
    }
  }

  private void findLastChildren(Graph form) {
    if (lastChild.length <= form.edgeCount()) {
      lastChild = Arrays.copyOf(lastChild, 2 * form.edgeCount() + 1);
      ringNumber = Arrays.copyOf(ringNumber, lastChild.length);
    }
    for (int edge = 0; edge < form.edgeCount(); edge++) {
      if (!closesRing(form, edge)) {
        lastChild[form.source(edge)] = form.target(edge);
      }
    }
  }
}

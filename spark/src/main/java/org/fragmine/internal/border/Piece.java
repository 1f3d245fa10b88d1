package org.fragmine.internal.border;

import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.RingSystems;
import org.fragmine.internal.match.Host;
import org.fragmine.internal.match.Walk;
import org.jspecify.annotations.Nullable;

/**
 * The atoms outside an embedding that a larger fragment could reach some given atoms from.
 *
 * <p>A second way from the embedding to an atom makes a cycle with the first. So it is enough to
 * look within that atom's ring system.
 */
final class Piece {
  private final Walk walk;
  private final Host host;
  private final RingSystems systems = new RingSystems();
  private @Nullable Graph molecule;
  private long[] marks = {};
  private int[] stack = {};
  private long mark;

  Piece(Walk walk) {
    this.walk = walk;
    host = walk.host();
  }

  /** Starts an empty piece of the molecule that is being walked. */
  @SuppressWarnings("ReferenceEquality") // An equal molecule only costs a second analysis.
  void clear(Graph walked) {
    if (molecule != walked) {
      molecule = walked;
      systems.find(walked);
      marks = new long[walked.vertexCount()];
      stack = new int[walked.vertexCount()];
    }
    mark++;
  }

  /** Adds an atom and all that is joined to it, unless the embedding has the atom. */
  void spreadFrom(int start) {
    for (int height = push(start, 0); height > 0; ) {
      int atom = stack[--height];
      for (int arc = host.firstArc(atom); arc < host.endArc(atom); arc++) {
        if (systems.of(host.target(arc)) == systems.of(atom)) {
          height = push(host.target(arc), height);
        }
      }
    }
  }

  boolean has(int atom) {
    return marks[atom] == mark;
  }

  private int push(int atom, int height) {
    if (has(atom) || walk.preimage(atom) != Walk.FREE) {
      return height;
    }
    marks[atom] = mark;
    stack[height] = atom;
    return height + 1;
  }
}

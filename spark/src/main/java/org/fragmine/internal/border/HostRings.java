package org.fragmine.internal.border;

import java.util.Arrays;
import org.fragmine.FragmineException;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.RingRange;
import org.fragmine.internal.match.Host;
import org.jspecify.annotations.Nullable;

/**
 * All rings of one molecule whose size is in a range, listed by the bonds that they run through.
 */
final class HostRings {
  private static final int MAX_RINGS = 100_000;
  private static final int MAX_STEPS = 20_000_000;

  private final Graph molecule;
  private final Host host;
  private final RingRange range;
  private final @Nullable Passage[] byEdge;
  private final int[] atoms;
  private final int[] bonds;
  private final boolean[] onPath;
  private int rings;
  private int steps;

  /** A ring, whose bond at each position leads from the atom there to the next. */
  static final class Ring {
    final int[] atoms;
    final int[] bonds;

    /** By position, the route of an embedding that touches the ring there and nowhere else. */
    final int[] freeRoutes;

    /** The latest embedding with more atoms on the ring: which those are, its start and route. */
    final int[] fusedArrivals;

    int fusedStart = -1;
    int fusedRoute;

    /** The embedding that looked at this ring last. */
    long seenBy;

    Ring(int[] atoms, int[] bonds) {
      this.atoms = atoms;
      this.bonds = bonds;
      freeRoutes = new int[atoms.length];
      fusedArrivals = new int[atoms.length];
    }
  }

  /** One of the rings through a bond, with the bond's position in it. */
  record Passage(Ring ring, int position, @Nullable Passage next) {}

  HostRings(Graph molecule, Host host, RingRange range) {
    this.molecule = molecule;
    this.host = host;
    this.range = range;
    byEdge = new Passage[molecule.edgeCount()];
    atoms = new int[Math.min(range.max(), molecule.vertexCount())];
    bonds = new int[atoms.length];
    onPath = new boolean[molecule.vertexCount()];
    for (int start = 0; start < molecule.vertexCount(); start++) {
      if (startsRings(start)) {
        follow(start, 0);
      }
    }
  }

  /** Returns the first of a bond's rings. It has none if excluded atoms have broken them. */
  @Nullable Passage through(int edge) {
    return byEdge[edge];
  }

  /** A ring is found from its lowest atom, which has two ring bonds to higher ones. */
  private boolean startsRings(int atom) {
    int upward = 0;
    for (int arc = host.firstArc(atom); arc < host.endArc(atom); arc++) {
      upward += host.target(arc) > atom && molecule.isRingEdge(host.edge(arc)) ? 1 : 0;
    }
    return upward > 1;
  }

  private void follow(int atom, int position) {
    if (++steps > MAX_STEPS || rings > MAX_RINGS) {
      throw new FragmineException(
          "--rings "
              + range
              + " is too wide for Spark: a molecule of "
              + molecule.vertexCount()
              + " atoms has too many rings to list. Lower the largest ring size.");
    }
    atoms[position] = atom;
    onPath[atom] = true;
    for (int arc = host.firstArc(atom); arc < host.endArc(atom); arc++) {
      int next = host.target(arc);
      if (molecule.isRingEdge(host.edge(arc))) {
        bonds[position] = host.edge(arc);
        if (next == atoms[0] && range.contains(position + 1) && atoms[1] < atom) {
          add(position + 1);
        } else if (next > atoms[0] && !onPath[next] && position + 1 < atoms.length) {
          follow(next, position + 1);
        }
      }
    }
    onPath[atom] = false;
  }

  private void add(int size) {
    Ring ring = new Ring(Arrays.copyOf(atoms, size), Arrays.copyOf(bonds, size));
    for (int position = 0; position < size; position++) {
      byEdge[bonds[position]] = new Passage(ring, position, byEdge[bonds[position]]);
    }
    rings++;
  }
}

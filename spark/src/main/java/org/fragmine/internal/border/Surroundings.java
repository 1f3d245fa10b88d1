package org.fragmine.internal.border;

import java.util.Arrays;
import org.fragmine.internal.border.HostRings.Passage;
import org.fragmine.internal.border.HostRings.Ring;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.RingRange;
import org.fragmine.internal.match.Host;
import org.fragmine.internal.match.Walk;
import org.jspecify.annotations.Nullable;

/**
 * The extensions of the embedding that a walk is visiting.
 *
 * <p>An extension is spelled from the fragment's numbering and from labels alone. So an embedding
 * has it exactly if it can be continued to an embedding of the grown fragment, and the rows in
 * which any embedding has it are that fragment's rows.
 */
final class Surroundings {
  private final Walk walk;
  private final Host host;
  private final ExtensionKeys keys;
  private final @Nullable RingRange range;
  private Graph molecule = Node.EMPTY;
  private @Nullable HostRings rings;

  /** By arc, the route of a bond to a new atom, once it has been needed. */
  private int[] bondRoutes = {};

  private long embedding;
  private int size;
  private long[] found = new long[16];
  private int[] targets = new int[found.length];
  private @Nullable Ring[] foundRings = new Ring[found.length];

  Surroundings(Walk walk, ExtensionKeys keys, @Nullable RingRange range) {
    this.walk = walk;
    this.keys = keys;
    this.range = range;
    host = walk.host();
  }

  void enter(Graph next) {
    molecule = next;
    rings = null;
    bondRoutes = new int[2 * next.edgeCount()];
  }

  int size() {
    return size;
  }

  long key(int index) {
    return found[index];
  }

  /** Lists the extensions of the empty fragment, which are the molecule's atoms. */
  void scanAtoms() {
    size = 0;
    for (int atom = 0; atom < molecule.vertexCount(); atom++) {
      add(0, keys.number(new Route(Route.NEW, 0, molecule.label(atom))), atom, null);
    }
  }

  /** Lists the extensions of the present embedding of a fragment with so many atoms. */
  void scan(int atoms) {
    size = 0;
    embedding++;
    for (int source = 0; source < atoms; source++) {
      int image = walk.image(source);
      for (int arc = host.firstArc(image), end = host.endArc(image); arc < end; arc++) {
        int edge = host.edge(arc);
        if (walk.uses(edge)) {
          continue;
        }
        if (range != null && molecule.isRingEdge(edge)) {
          addRings(source, edge, range);
        } else {
          addBond(source, arc);
        }
      }
    }
  }

  /**
   * Returns, for each extension, the pieces that its new atoms lie in, as bits. A piece is a
   * component of the molecule without the embedding. Beyond 64 of them, some share a bit.
   */
  long[] piecesEntered() {
    long[] pieceOf = new long[molecule.vertexCount()];
    long[] entered = new long[size];
    long nextPiece = 1;
    for (int index = 0; index < size; index++) {
      Ring ring = foundRings[index];
      for (int i = 0; i < (ring == null ? 1 : ring.atoms.length); i++) {
        int atom = ring == null ? targets[index] : ring.atoms[i];
        if (pieceOf[atom] == 0 && isFree(atom)) {
          flood(atom, nextPiece, pieceOf);
          nextPiece = Long.rotateLeft(nextPiece, 1);
        }
        entered[index] |= pieceOf[atom];
      }
    }
    return entered;
  }

  private void flood(int start, long piece, long[] pieceOf) {
    int[] stack = new int[pieceOf.length];
    stack[0] = start;
    pieceOf[start] = piece;
    for (int height = 1; height > 0; ) {
      int atom = stack[--height];
      for (int arc = host.firstArc(atom); arc < host.endArc(atom); arc++) {
        int next = host.target(arc);
        if (pieceOf[next] == 0 && isFree(next)) {
          pieceOf[next] = piece;
          stack[height++] = next;
        }
      }
    }
  }

  private void addBond(int source, int arc) {
    int target = host.target(arc);
    if (isFree(target)) {
      if (bondRoutes[arc] == ExtensionKeys.NONE) {
        bondRoutes[arc] = bondRoute(Route.NEW, arc);
      }
      add(source, bondRoutes[arc], target, null);
    } else if (walk.preimage(target) > source) {
      add(source, bondRoute(walk.preimage(target), arc), target, null);
    }
  }

  private int bondRoute(int arrival, int arc) {
    int bond = molecule.edgeLabel(host.edge(arc));
    return keys.number(new Route(arrival, bond, molecule.label(host.target(arc))));
  }

  /** A ring is spelled once, from the fragment's first atom at which it has a new bond. */
  private void addRings(int source, int edge, RingRange sizes) {
    if (rings == null) {
      rings = new HostRings(molecule, host, sizes);
    }
    for (Passage at = rings.through(edge); at != null; at = at.next()) {
      Ring ring = at.ring();
      if (ring.seenBy != embedding) {
        ring.seenBy = embedding;
        int start = at.position();
        if (ring.atoms[start] != walk.image(source)) {
          start = start + 1 == ring.atoms.length ? 0 : start + 1;
        }
        add(source, ringRoute(ring, start), 0, ring);
      }
    }
  }

  private int ringRoute(Ring ring, int start) {
    int touched = 0;
    for (int atom : ring.atoms) {
      touched += isFree(atom) ? 0 : 1;
    }
    if (touched == 1 && ring.freeRoutes[start] != ExtensionKeys.NONE) {
      return ring.freeRoutes[start];
    }
    int[] forth = spell(ring, start, true);
    int[] back = spell(ring, start, false);
    int number = keys.number(new Route(Arrays.compare(forth, back) <= 0 ? forth : back));
    if (touched == 1) {
      ring.freeRoutes[start] = number;
    }
    return number;
  }

  private int[] spell(Ring ring, int start, boolean forth) {
    int last = ring.atoms.length - 1;
    int[] steps = new int[Route.STEP * ring.atoms.length];
    for (int at = 0, from = start; at < steps.length; at += Route.STEP) {
      int to = forth ? (from == last ? 0 : from + 1) : (from == 0 ? last : from - 1);
      int atom = ring.atoms[to];
      steps[at] = to == start ? Route.HOME : isFree(atom) ? Route.NEW : walk.preimage(atom);
      steps[at + 1] = molecule.edgeLabel(ring.bonds[forth ? from : to]);
      steps[at + 2] = molecule.label(atom);
      from = to;
    }
    return steps;
  }

  private boolean isFree(int atom) {
    return walk.preimage(atom) == Walk.FREE;
  }

  private void add(int source, int route, int target, @Nullable Ring ring) {
    if (size == found.length) {
      found = Arrays.copyOf(found, 2 * size);
      targets = Arrays.copyOf(targets, 2 * size);
      foundRings = Arrays.copyOf(foundRings, 2 * size);
    }
    found[size] = ExtensionKeys.key(source, route);
    targets[size] = target;
    foundRings[size++] = ring;
  }
}

package org.fragmine.internal.border;

import java.util.Arrays;
import java.util.function.LongConsumer;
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
  private final Piece piece;
  private final ExtensionKeys keys;
  private final @Nullable RingRange range;
  private Graph molecule = Node.EMPTY;
  private @Nullable HostRings rings;

  /** By arc, its route to a new atom and its latest to an old one, and where these arrive. */
  private int[] bondRoutes = {};

  private int[] bondArrivals = {};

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
    piece = new Piece(walk);
  }

  void enter(Graph next) {
    molecule = next;
    rings = null;
    bondRoutes = new int[4 * next.edgeCount()];
    bondArrivals = new int[bondRoutes.length];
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

  /** Returns the index of an extension, or -1 if the embedding lacks it. */
  int indexOf(long key) {
    int index = size - 1;
    while (index >= 0 && found[index] != key) {
      index--;
    }
    return index;
  }

  /** Gives the keys of the extensions by which a larger fragment could get at one's new atoms. */
  void forEachRival(int extension, LongConsumer action) {
    piece.clear(molecule);
    Ring ring = foundRings[extension];
    if (ring == null) {
      piece.spreadFrom(targets[extension]);
    } else {
      for (int atom : ring.atoms) {
        piece.spreadFrom(atom);
      }
    }
    for (int index = 0; index < size; index++) {
      if (index != extension && entersPiece(index)) {
        action.accept(found[index]);
      }
    }
  }

  private boolean entersPiece(int extension) {
    Ring ring = foundRings[extension];
    if (ring == null) {
      return piece.has(targets[extension]);
    }
    for (int atom : ring.atoms) {
      if (piece.has(atom)) {
        return true;
      }
    }
    return false;
  }

  private void addBond(int source, int arc) {
    int target = host.target(arc);
    int arrival = arrival(target);
    // A bond between two of the fragment's atoms is spelled from the lower.
    if (arrival == Route.NEW || arrival > source) {
      int slot = 2 * arc + (arrival == Route.NEW ? 0 : 1);
      if (bondRoutes[slot] == ExtensionKeys.NONE || bondArrivals[slot] != arrival) {
        int bond = molecule.edgeLabel(host.edge(arc));
        bondRoutes[slot] = keys.number(new Route(arrival, bond, molecule.label(target)));
        bondArrivals[slot] = arrival;
      }
      add(source, bondRoutes[slot], target, null);
    }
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

  /** Embeddings that follow each other mostly meet a ring in the same way, so routes are kept. */
  private int ringRoute(Ring ring, int start) {
    int touched = 0;
    boolean asBefore = ring.fusedStart == start;
    for (int position = 0; position < ring.atoms.length; position++) {
      int arrival = arrival(ring.atoms[position]);
      touched += arrival == Route.NEW ? 0 : 1;
      asBefore &= ring.fusedArrivals[position] == arrival;
    }
    if (touched == 1) {
      if (ring.freeRoutes[start] == ExtensionKeys.NONE) {
        ring.freeRoutes[start] = lesserRoute(ring, start);
      }
      return ring.freeRoutes[start];
    }
    if (!asBefore) {
      Arrays.setAll(ring.fusedArrivals, position -> arrival(ring.atoms[position]));
      ring.fusedStart = start;
      ring.fusedRoute = lesserRoute(ring, start);
    }
    return ring.fusedRoute;
  }

  private int lesserRoute(Ring ring, int start) {
    int[] forth = spell(ring, start, true);
    int[] back = spell(ring, start, false);
    return keys.number(new Route(Arrays.compare(forth, back) <= 0 ? forth : back));
  }

  private int[] spell(Ring ring, int start, boolean forth) {
    int last = ring.atoms.length - 1;
    int[] steps = new int[Route.STEP * ring.atoms.length];
    for (int at = 0, from = start; at < steps.length; at += Route.STEP) {
      int to = forth ? (from == last ? 0 : from + 1) : (from == 0 ? last : from - 1);
      int atom = ring.atoms[to];
      steps[at] = to == start ? Route.HOME : arrival(atom);
      steps[at + 1] = molecule.edgeLabel(ring.bonds[forth ? from : to]);
      steps[at + 2] = molecule.label(atom);
      from = to;
    }
    return steps;
  }

  private int arrival(int atom) {
    int preimage = walk.preimage(atom);
    return preimage == Walk.FREE ? Route.NEW : preimage;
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

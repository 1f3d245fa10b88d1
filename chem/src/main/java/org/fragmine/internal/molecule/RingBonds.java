package org.fragmine.internal.molecule;

import static org.fragmine.internal.molecule.Structure.NONE;

import java.util.Arrays;

/**
 * Finds the bonds that lie on a cycle of any size: each bond outside a spanning forest, and the
 * forest's path between its ends. Dative bonds close no ring. Costs atoms plus those paths.
 */
final class RingBonds {
  private final Structure molecule;
  private boolean[] inRing = new boolean[0];
  private int[] depth = new int[0];
  private int[] parentEnd = new int[0];
  private int[] queue = new int[0];

  RingBonds(Structure molecule) {
    this.molecule = molecule;
  }

  void find() {
    int size = Math.max(molecule.atomCount(), molecule.bondCount());
    if (depth.length < size) {
      inRing = new boolean[2 * size];
      depth = new int[2 * size];
      parentEnd = new int[2 * size];
      queue = new int[2 * size];
    }
    Arrays.fill(inRing, 0, molecule.bondCount(), false);
    Arrays.fill(depth, 0, molecule.atomCount(), NONE);
    for (int atom = 0; atom < molecule.atomCount(); atom++) {
      if (depth[atom] == NONE) {
        span(atom);
      }
    }
  }

  boolean contains(int bond) {
    return inRing[bond];
  }

  boolean containsAtom(int atom) {
    for (int end = molecule.firstEnd(atom); end != NONE; end = molecule.nextEnd(end)) {
      if (inRing[Structure.bondOf(end)]) {
        return true;
      }
    }
    return false;
  }

  private void span(int root) {
    depth[root] = 0;
    parentEnd[root] = NONE;
    queue[0] = root;
    int queued = 1;
    for (int next = 0; next < queued; next++) {
      int atom = queue[next];
      for (int end = molecule.firstEnd(atom); end != NONE; end = molecule.nextEnd(end)) {
        int bond = Structure.bondOf(end);
        if (end == parentEnd[atom] || inRing[bond] || molecule.type(bond) == Structure.DATIVE) {
          continue;
        }
        int neighbour = molecule.neighbour(end);
        if (depth[neighbour] == NONE) {
          depth[neighbour] = depth[atom] + 1;
          parentEnd[neighbour] = end ^ 1;
          queue[queued++] = neighbour;
        } else {
          inRing[bond] = true;
          markPath(atom, neighbour);
        }
      }
    }
  }

  private void markPath(int from, int to) {
    while (from != to) {
      int deeper = depth[from] >= depth[to] ? from : to;
      to = from ^ to ^ deeper;
      inRing[Structure.bondOf(parentEnd[deeper])] = true;
      from = molecule.neighbour(parentEnd[deeper]);
    }
  }
}

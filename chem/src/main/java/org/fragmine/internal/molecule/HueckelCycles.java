package org.fragmine.internal.molecule;

import static org.fragmine.internal.molecule.Structure.NONE;

import java.util.Arrays;

/**
 * Finds the aromatic bonds: those on any simple cycle whose atoms give 4n + 2 {@link PiElectrons}
 * (Hückel's rule, as in Weininger, J. Chem. Inf. Comput. Sci. 28:31, 1988).
 *
 * <p>Short cycles are tried first, as they settle nearly all bonds. Proving that a bond lies on no
 * such cycle can take exponential time, so after {@link #MAX_STEPS} the open bonds stay as they
 * are. CDK gives up in the same way, on cages far larger than a drug.
 */
final class HueckelCycles {
  private static final int MAX_STEPS = 4_000_000;
  private static final int[] MAX_SIZES = {6, 10, Integer.MAX_VALUE};

  private static final byte OPEN = 0;
  private static final byte AROMATIC = 1;
  private static final byte ALIPHATIC = 2;

  private final Structure molecule;
  private final RingBonds rings;
  private final Kekuliser form;

  private byte[] state = new byte[0];
  private int[] electrons = new int[0];
  private boolean[] onPath = new boolean[0];

  /** The bond ends along the path, each at the atom that the path leaves by it. */
  private int[] path = new int[0];

  private int steps;

  HueckelCycles(Structure molecule, RingBonds rings, Kekuliser form) {
    this.molecule = molecule;
    this.rings = rings;
    this.form = form;
  }

  void find() {
    reset();
    for (int maxSize : MAX_SIZES) {
      for (int bond = 0; bond < molecule.bondCount() && steps < MAX_STEPS; bond++) {
        if (state[bond] == OPEN) {
          search(bond, maxSize);
        }
      }
    }
  }

  boolean contains(int bond) {
    return state[bond] == AROMATIC;
  }

  boolean gaveUp() {
    return steps >= MAX_STEPS;
  }

  private void reset() {
    int size = Math.max(molecule.atomCount(), molecule.bondCount());
    if (state.length < size) {
      state = new byte[2 * size];
      electrons = new int[2 * size];
      onPath = new boolean[2 * size];
      path = new int[2 * size];
    }
    steps = 0;
    Arrays.fill(onPath, 0, molecule.atomCount(), false);
    for (int atom = 0; atom < molecule.atomCount(); atom++) {
      electrons[atom] =
          rings.containsAtom(atom) ? PiElectrons.of(atom, molecule, rings, form) : NONE;
    }
    for (int bond = 0; bond < molecule.bondCount(); bond++) {
      boolean possible =
          rings.contains(bond)
              && electrons[molecule.source(bond)] != NONE
              && electrons[molecule.target(bond)] != NONE;
      state[bond] = possible ? OPEN : ALIPHATIC;
    }
  }

  /** Walks, depth first, the paths from a bond's target back to its source. */
  private void search(int bond, int maxSize) {
    int source = molecule.source(bond);
    int atom = molecule.target(bond);
    int sum = electrons[source] + electrons[atom];
    boolean sawAll = true;
    int length = 1;
    path[0] = 2 * bond;
    onPath[atom] = true;
    int end = molecule.firstEnd(atom);
    while (length > 0 && ++steps < MAX_STEPS) {
      if (end == NONE) {
        end = path[--length];
        onPath[molecule.neighbour(end)] = false;
        sum -= electrons[molecule.neighbour(end)];
      } else if (state[Structure.bondOf(end)] != ALIPHATIC && !onPath[molecule.neighbour(end)]) {
        atom = molecule.neighbour(end);
        if (atom == source) {
          if (length > 1 && sum % 4 == 2) {
            path[length] = end;
            markPath(length + 1);
            return;
          }
        } else if (length + 1 < maxSize) {
          path[length++] = end;
          onPath[atom] = true;
          sum += electrons[atom];
          end = molecule.firstEnd(atom);
          continue;
        } else {
          sawAll = false;
        }
      }
      end = molecule.nextEnd(end);
    }
    if (sawAll) {
      // No aromatic cycle has this bond, so later searches lose nothing by avoiding it.
      state[bond] = ALIPHATIC;
    }
  }

  private void markPath(int length) {
    for (int i = 0; i < length; i++) {
      state[Structure.bondOf(path[i])] = AROMATIC;
      onPath[molecule.neighbour(path[i])] = false;
    }
  }
}

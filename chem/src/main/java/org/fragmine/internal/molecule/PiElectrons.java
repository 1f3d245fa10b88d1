package org.fragmine.internal.molecule;

import static org.fragmine.internal.molecule.Structure.NONE;

/** What each atom gives to an aromatic ring in the Daylight model, as CDK reads that model. */
final class PiElectrons {
  /** An atom's bonds, hydrogens included: single, double in a ring, double out of it. */
  private static final int SINGLE = 1;

  private static final int IN_RING = 16;
  private static final int OUT_OF_RING = 64;

  private static final int TWO_SINGLE = 2 * SINGLE;
  private static final int THREE_SINGLE = 3 * SINGLE;
  private static final int LIKE_PYRIDINE_N = SINGLE + IN_RING;
  private static final int LIKE_BENZENE_C = 2 * SINGLE + IN_RING;
  private static final int LIKE_KETONE_C = 2 * SINGLE + OUT_OF_RING;
  private static final int LIKE_OXIDE_N = SINGLE + IN_RING + OUT_OF_RING;

  private PiElectrons() {}

  /** Returns 0, 1 or 2 electrons, or {@link Structure#NONE} if the atom is never aromatic. */
  static int of(int atom, Structure molecule, RingBonds rings, Kekuliser form) {
    int bonds = molecule.hydrogens(atom) * SINGLE;
    int neighbours = molecule.hydrogens(atom);
    int outside = NONE;
    for (int end = molecule.firstEnd(atom); end != NONE; end = molecule.nextEnd(end)) {
      if (molecule.order(end) == 0) {
        continue;
      }
      int bond = Structure.bondOf(end);
      int order = form.order(bond);
      if (order == BondLabel.TRIPLE || ++neighbours > 3) {
        return NONE;
      } else if (order == BondLabel.SINGLE) {
        bonds += SINGLE;
      } else if (rings.contains(bond)) {
        bonds += IN_RING;
      } else {
        bonds += OUT_OF_RING;
        outside = molecule.element(molecule.neighbour(end));
      }
    }
    int charge = molecule.charge(atom);
    return switch (molecule.element(atom)) {
      case Elements.CARBON -> carbon(bonds, charge, outside);
      case Elements.NITROGEN, Elements.PHOSPHORUS -> nitrogen(bonds, charge, outside);
      case Elements.ARSENIC -> bonds == THREE_SINGLE && charge == 0 ? 2 : NONE;
      case Elements.OXYGEN -> oxygen(bonds, charge, false);
      case Elements.SULFUR, Elements.SELENIUM -> oxygen(bonds, charge, outside == Elements.OXYGEN);
      default -> NONE;
    };
  }

  private static int carbon(int bonds, int charge, int outside) {
    if (charge == 0) {
      // A heteroatom outside the ring draws the double bond's electrons to itself.
      return switch (bonds) {
        case LIKE_BENZENE_C -> 1;
        case LIKE_KETONE_C -> outside == Elements.CARBON ? 1 : 0;
        default -> NONE;
      };
    }
    if (Math.abs(charge) > 1) {
      return NONE;
    }
    return switch (bonds) {
      case LIKE_PYRIDINE_N -> 1;
      case THREE_SINGLE -> 1 - charge;
      default -> NONE;
    };
  }

  private static int nitrogen(int bonds, int charge, int outside) {
    return switch (bonds) {
      case LIKE_PYRIDINE_N -> charge == 0 ? 1 : NONE;
      case LIKE_BENZENE_C -> charge == 1 ? 1 : NONE;
      case LIKE_OXIDE_N -> charge == 0 && outside == Elements.OXYGEN ? 1 : NONE;
      case THREE_SINGLE -> charge == 0 ? 2 : NONE;
      case TWO_SINGLE -> charge == -1 ? 2 : NONE;
      default -> NONE;
    };
  }

  private static int oxygen(int bonds, int charge, boolean isOxide) {
    return switch (bonds) {
      case TWO_SINGLE -> charge == 0 ? 2 : NONE;
      case LIKE_KETONE_C -> charge == 0 && isOxide ? 2 : NONE;
      case LIKE_PYRIDINE_N -> charge == 1 ? 1 : NONE;
      default -> NONE;
    };
  }
}

package org.fragmine.internal.notation;

/** How many bonds an atom may have, by the strictest rule among the toolkits that read SMILES. */
final class Valences {
  static final int CARBON = 6;
  static final int NITROGEN = 7;
  static final int OXYGEN = 8;

  /** The answer of {@link #fittingCharge} if no charge will do. */
  static final int NONE = Integer.MIN_VALUE;

  private static final int[] NOBLE_GASES = {2, 10, 18, 36, 54, 86};
  private static final int[] CHARGES = {0, 1, -1, 2, -2, 3, -3};

  private Valences() {}

  /** Tells whether SMILES writes an element without brackets. */
  static boolean isOrganic(int element) {
    return switch (element) {
      case 5, 6, 7, 8, 9, 15, 16, 17, 35, 53 -> true;
      default -> false;
    };
  }

  static boolean hasBareAromaticSymbol(int element) {
    return switch (element) {
      case 6, 7, 8, 15, 16 -> true;
      default -> false;
    };
  }

  /** Tells whether the toolkits read an element in lower case: also b, as, se and te. */
  static boolean mayBeAromatic(int element) {
    return hasBareAromaticSymbol(element)
        || element == 5
        || element == 33
        || element == 34
        || element == 52;
  }

  /** Returns the valence electrons of an element of the p block, from 3 to 8, or else 0. */
  static int electrons(int element) {
    for (int gas : NOBLE_GASES) {
      if (element <= gas) {
        return element > 4 && gas - element <= 5 ? 8 - (gas - element) : 0;
      }
    }
    return 0;
  }

  /** Returns the least usual valence that is not below the bonds present, or -1 if none is. */
  static int next(int element, int charge, int bonds) {
    if (electrons(element) == 0) {
      return bonds <= mostOfMetal(element, charge) ? bonds : -1;
    }
    int electrons = electrons(element) - charge;
    if (electrons < 0 || electrons > 8) {
      return -1;
    }
    int lowest = Math.min(electrons, 8 - electrons);
    int highest = element > 10 && electrons > 4 ? expanded(element, electrons) : lowest;
    int valence = bonds <= lowest ? lowest : bonds + ((bonds - lowest) & 1);
    return valence <= highest ? valence : -1;
  }

  /** Returns the charge nearest to a given one under which an atom may have its bonds. */
  static int fittingCharge(int element, int charge, int bonds) {
    for (int change : CHARGES) {
      if (next(element, charge + change, bonds) >= 0) {
        return charge + change;
      }
    }
    return NONE;
  }

  /** Tells whether a bracket atom's free valences are filled with hydrogen: not a metal's. */
  static boolean takesHydrogen(int element) {
    return isOrganic(element) || mayBeAromatic(element) || element == 14 || element == 32;
  }

  /** Returns the most bonds of a heavier atom with lone pairs, as far as RDKit goes along. */
  private static int expanded(int element, int electrons) {
    int octet = 8 - electrons;
    return switch (element) {
      case 17, 32, 35, 50, 82 -> octet; // Cl, Ge, Br, Sn, Pb
      case 14 -> electrons == 5 ? 5 : octet; // Si
      case 53, 85 -> electrons == 8 ? octet : Math.min(electrons, 12 - electrons); // I, At
      case 54 -> electrons == 8 ? 6 : Math.min(electrons, 12 - electrons); // Xe
      default -> electrons <= 6 ? electrons : octet;
    };
  }

  private static int mostOfMetal(int element, int charge) {
    return switch (element) {
      case 1 -> charge == 0 ? 1 : 0;
      case 2 -> 0;
      case 3, 11, 19, 37, 55, 87 -> 1 - charge;
      case 4, 12, 20, 38, 56, 88 -> Math.min(2 - charge, 4);
      default -> Integer.MAX_VALUE;
    };
  }
}

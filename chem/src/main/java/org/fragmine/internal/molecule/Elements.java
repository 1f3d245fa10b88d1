package org.fragmine.internal.molecule;

import java.util.HashMap;
import java.util.Map;

/** Element symbols and usual valences. CDK has them too, but loading its table delays every run. */
public final class Elements {
  /** An atom of unknown element: {@code *} in SMILES, or an R group. */
  public static final int UNKNOWN = 0;

  public static final int HYDROGEN = 1;
  public static final int BORON = 5;
  public static final int CARBON = 6;
  public static final int NITROGEN = 7;
  public static final int OXYGEN = 8;
  public static final int FLUORINE = 9;
  public static final int PHOSPHORUS = 15;
  public static final int SULFUR = 16;
  public static final int CHLORINE = 17;
  public static final int ARSENIC = 33;
  public static final int SELENIUM = 34;
  public static final int BROMINE = 35;
  public static final int IODINE = 53;

  private static final String[] SYMBOLS =
      ("* H He Li Be B C N O F Ne Na Mg Al Si P S Cl Ar K Ca Sc Ti V Cr Mn Fe Co Ni Cu Zn Ga Ge As"
              + " Se Br Kr Rb Sr Y Zr Nb Mo Tc Ru Rh Pd Ag Cd In Sn Sb Te I Xe Cs Ba La Ce Pr Nd Pm"
              + " Sm Eu Gd Tb Dy Ho Er Tm Yb Lu Hf Ta W Re Os Ir Pt Au Hg Tl Pb Bi Po At Rn Fr Ra"
              + " Ac Th Pa U Np Pu Am Cm Bk Cf Es Fm Md No Lr Rf Db Sg Bh Hs Mt Ds Rg Cn Nh Fl Mc"
              + " Lv Ts Og")
          .split(" ", -1);

  private static final Map<String, Integer> NUMBERS = new HashMap<>();

  static {
    for (int element = 0; element < SYMBOLS.length; element++) {
      NUMBERS.put(SYMBOLS[element], element);
    }
  }

  private Elements() {}

  public static String symbol(int element) {
    return SYMBOLS[element];
  }

  /** Returns the atomic number of a symbol in its proper letter case, or -1. */
  public static int number(String symbol) {
    return NUMBERS.getOrDefault(symbol, -1);
  }

  /** Returns the outer electrons of a non-metal or metalloid, or 0 for any other element. */
  static int outerElectrons(int element) {
    return switch (element) {
      case 5 -> 3;
      case 6, 14, 32 -> 4;
      case 7, 15, 33, 51 -> 5;
      case 8, 16, 34, 52 -> 6;
      case 9, 17, 35, 53 -> 7;
      default -> 0;
    };
  }

  /** Returns the lowest usual valence. An ion has that of the element with as many electrons. */
  static int lowestValence(int element, int charge) {
    int outer = outerElectrons(element);
    return outer == 0 ? 0 : Math.min(outer - charge, 8 - outer + charge);
  }

  /** Returns by how much a valence falls short of the next usual one; 0 if it is above them all. */
  static int missingValence(int element, int charge, int valence) {
    int lowest = lowestValence(element, charge);
    if (valence <= lowest) {
      return lowest - valence;
    }
    int electrons = outerElectrons(element) - charge;
    boolean expands = element > FLUORINE || (element == NITROGEN && charge == 0);
    return expands && (electrons == 5 || electrons == 6) && valence < electrons
        ? (valence - lowest) & 1
        : 0;
  }
}

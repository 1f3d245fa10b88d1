package org.fragmine.internal.smarts;

import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.match.LabelMasks;
import org.fragmine.internal.molecule.AtomLabel;
import org.fragmine.internal.molecule.BondLabel;

/**
 * Labels that list what is known of an atom or a bond. A molecule's labels state every fact, a
 * fragment's those that it asks for. One label accepts another that states all its facts, so one
 * test serves to match a molecule and to compare two fragments.
 */
public final class Facts implements LabelMasks {
  public static final LabelMasks MASKS = new Facts();

  /** Two facts that cannot both hold. No label is negative. */
  static final int CONTRADICTION = -1;

  private static final int ELEMENT = 0xff;
  static final int AROMATIC = 1 << 8;
  static final int ALIPHATIC = 1 << 9;
  static final int RING_ATOM = 1 << 10;
  static final int CHAIN_ATOM = 1 << 11;
  private static final int CHARGE_SHIFT = 12;
  private static final int CHARGE = 0x1f << CHARGE_SHIFT;

  /** A bond's facts are the orders that it does not have, a bit each, and where it lies. */
  static final int ORDERS = 0xf;

  static final int CHAIN_BOND = 1 << 4;
  static final int RING_BOND = Graph.RING;

  private Facts() {}

  @Override
  public int ofVertex(int label) {
    return mask(label);
  }

  @Override
  public int ofEdge(int label) {
    return label;
  }

  /** Returns all facts of a molecule's atom. */
  public static int ofAtom(int atomLabel, boolean inRing) {
    return element(AtomLabel.element(atomLabel))
        | (AtomLabel.isAromatic(atomLabel) ? AROMATIC : ALIPHATIC)
        | charge(AtomLabel.charge(atomLabel))
        | (inRing ? RING_ATOM : CHAIN_ATOM);
  }

  /** Returns all facts of a molecule's bond, whose label has its ring mark. */
  public static int ofBond(int bondLabel) {
    return order(BondLabel.order(bondLabel))
        | ((bondLabel & Graph.RING) != 0 ? RING_BOND : CHAIN_BOND);
  }

  static int element(int number) {
    return number + 1;
  }

  static int charge(int charge) {
    return (charge + AtomLabel.MAX_CHARGE + 1) << CHARGE_SHIFT;
  }

  /** Returns the fact that a bond has this order. */
  static int order(int order) {
    return ORDERS & ~notOrder(order);
  }

  static int notOrder(int order) {
    return 1 << (order - 1);
  }

  /** Returns the facts of both atom labels, or {@link #CONTRADICTION}. */
  static int both(int one, int other) {
    int shared = mask(one) & mask(other);
    int all = one | other;
    boolean clash =
        (one & shared) != (other & shared)
            || has(all, AROMATIC | ALIPHATIC)
            || has(all, RING_ATOM | CHAIN_ATOM);
    return clash ? CONTRADICTION : all;
  }

  static boolean has(int label, int facts) {
    return (label & facts) == facts;
  }

  private static int mask(int label) {
    return label | ((label & ELEMENT) != 0 ? ELEMENT : 0) | ((label & CHARGE) != 0 ? CHARGE : 0);
  }
}

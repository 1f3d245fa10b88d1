package org.fragmine.internal.notation;

import java.util.function.IntPredicate;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.RingSystems;
import org.fragmine.internal.label.AtomProperty;
import org.fragmine.internal.label.ChainAtoms;
import org.fragmine.internal.label.Labeller;
import org.fragmine.internal.label.Matching;
import org.fragmine.internal.molecule.AtomLabel;
import org.fragmine.internal.molecule.BondLabel;

/**
 * The plainest molecule that has a fragment's atoms and bonds. It adds what the labels leave open:
 * the places of double bonds in aromatic parts, hydrogens, and charges where valences need them.
 *
 * <p>A ring system stays aromatic if its atoms can be given a Kekulé structure, which is what
 * readers of SMILES demand. Rings that are cut open get alternating bonds.
 */
final class Completion {
  /** The element of an atom that is written as a wildcard. */
  static final int WILDCARD = 0;

  /** What an atom of an aromatic ring wants, from most to least eager for a double bond. */
  private enum Role {
    /** Takes a double bond, as carbon does. */
    NEEDS,
    /** Takes one as in pyridine, or a hydrogen as in pyrrole. */
    EITHER,
    /** Gives a lone pair, or takes a double bond at the price of a charge, as in pyridinium. */
    CHARGEABLE,
    FULL
  }

  private final Graph graph;
  private final boolean chargesKnown;
  private final int[] element;
  private final int[] charge;

  /** The sum of an atom's bond orders. */
  private final int[] valence;

  private final int[] order;
  private final boolean[] aromaticAtom;
  private final boolean[] aromaticBond;

  Completion(Graph graph, Matching matching, RingSystems systems) {
    this.graph = graph;
    chargesKnown = matching.compares(AtomProperty.CHARGE);
    int size = graph.vertexCount();
    element = new int[size];
    charge = new int[size];
    valence = new int[size];
    aromaticAtom = new boolean[size];
    order = new int[graph.edgeCount()];
    aromaticBond = new boolean[graph.edgeCount()];
    for (int atom = 0; atom < size; atom++) {
      int label = graph.label(atom);
      element[atom] = label == Labeller.ANY_RING_ATOM ? WILDCARD : AtomLabel.element(label);
      element[atom] = label == ChainAtoms.LABEL ? Valences.CARBON : element[atom];
      charge[atom] = AtomLabel.charge(label);
    }
    if (readBonds()) {
      kekulize(systems);
    }
    fitCharges();
  }

  int element(int atom) {
    return element[atom];
  }

  int charge(int atom) {
    return charge[atom];
  }

  boolean isAromatic(int atom) {
    return aromaticAtom[atom];
  }

  int hydrogens(int atom) {
    return Valences.takesHydrogen(element[atom])
        ? Valences.next(element[atom], charge[atom], valence[atom]) - valence[atom]
        : 0;
  }

  /** Returns a {@link BondLabel}. */
  int bond(int edge) {
    return aromaticBond[edge] ? BondLabel.AROMATIC : order[edge];
  }

  /** Counts aromatic bonds and wildcards as single, and tells whether any bond is aromatic. */
  private boolean readBonds() {
    boolean any = false;
    for (int edge = 0; edge < order.length; edge++) {
      int label = graph.edgeLabel(edge) & ~Graph.RING;
      aromaticBond[edge] =
          label == BondLabel.AROMATIC
              || (label == Labeller.ANY
                  && AtomLabel.isAromatic(graph.label(graph.source(edge)))
                  && AtomLabel.isAromatic(graph.label(graph.target(edge))));
      any |= aromaticBond[edge];
      raise(edge, label == BondLabel.DOUBLE || label == BondLabel.TRIPLE ? label : 1);
    }
    return any;
  }

  private void raise(int edge, int by) {
    order[edge] += by;
    valence[graph.source(edge)] += by;
    valence[graph.target(edge)] += by;
  }

  private void kekulize(RingSystems systems) {
    boolean[] conjugated = aromaticBond.clone();
    keepWholeRings(systems);
    Role[] roles = new Role[element.length];
    for (int atom = 0; atom < roles.length; atom++) {
      roles[atom] = role(atom);
    }
    Pairing pairing = new Pairing(graph, aromaticBond);
    for (Role partner : new Role[] {Role.NEEDS, Role.EITHER, Role.CHARGEABLE}) {
      IntPredicate eligible = atom -> roles[atom].compareTo(partner) <= 0;
      for (int atom = 0; atom < roles.length; atom++) {
        if (aromaticAtom[atom] && roles[atom] == Role.NEEDS && !pairing.isPaired(atom)) {
          pairing.augment(atom, eligible);
        }
      }
    }
    for (int root = 0; root < roles.length; root++) {
      if (aromaticAtom[root] && systems.of(root) == root) {
        int system = root;
        finishSystem(atom -> systems.of(atom) == system, roles, pairing);
      }
    }
    for (int edge = 0; edge < order.length; edge++) {
      int source = graph.source(edge);
      int target = graph.target(edge);
      if (conjugated[edge] && isFree(source, roles, pairing) && isFree(target, roles, pairing)) {
        pairing.pair(source, target);
      }
      aromaticBond[edge] &= aromaticAtom[source];
      raise(edge, pairing.joins(edge) ? 1 : 0);
    }
  }

  /** Leaves aromatic only what lies on a cycle of aromatic bonds. */
  private void keepWholeRings(RingSystems systems) {
    Graph.Builder aromatic = new Graph.Builder();
    for (int atom = 0; atom < element.length; atom++) {
      aromatic.addVertex(0);
    }
    for (int edge = 0; edge < order.length; edge++) {
      if (aromaticBond[edge]) {
        aromatic.addEdge(graph.source(edge), graph.target(edge), 0);
      }
    }
    systems.find(aromatic.build());
    for (int edge = 0; edge < order.length; edge++) {
      aromaticBond[edge] &= systems.of(graph.source(edge)) == systems.of(graph.target(edge));
      aromaticAtom[graph.source(edge)] |= aromaticBond[edge];
      aromaticAtom[graph.target(edge)] |= aromaticBond[edge];
    }
  }

  private Role role(int atom) {
    if (valence[atom] > graph.degree(atom)) {
      return Role.FULL;
    }
    int electrons =
        element[atom] == WILDCARD ? 4 : Valences.electrons(element[atom]) - charge[atom];
    int free = Math.min(electrons, 8 - electrons) - valence[atom];
    if (free > 0) {
      return electrons == 4 ? Role.NEEDS : Role.EITHER;
    }
    return free == 0 && electrons > 4 && !chargesKnown ? Role.CHARGEABLE : Role.FULL;
  }

  private boolean isFree(int atom, Role[] roles, Pairing pairing) {
    return !aromaticAtom[atom]
        && !pairing.isPaired(atom)
        && roles[atom].compareTo(Role.EITHER) <= 0;
  }

  /** Pairs a system's remaining nitrogens, and decides whether it is written as aromatic. */
  private void finishSystem(IntPredicate member, Role[] roles, Pairing pairing) {
    int[] beforeLastPair = pairing.save();
    boolean writable = true;
    for (int atom = 0; atom < roles.length; atom++) {
      if (member.test(atom)) {
        if (roles[atom] == Role.EITHER && !pairing.isPaired(atom)) {
          int[] before = pairing.save();
          if (pairing.augment(atom, other -> roles[other] == Role.EITHER)) {
            beforeLastPair = before;
          }
        }
        writable &= isWritableAsAromatic(atom, roles[atom], pairing);
      }
    }
    if (isOxidized(member, pairing)) {
      pairing.restore(beforeLastPair);
    }
    for (int atom = 0; atom < roles.length && !writable; atom++) {
      aromaticAtom[atom] &= !member.test(atom);
    }
  }

  private boolean isWritableAsAromatic(int atom, Role role, Pairing pairing) {
    return Valences.mayBeAromatic(element[atom])
        && graph.degree(atom) <= 3
        && valence[atom] <= 4
        && (role != Role.NEEDS || pairing.isPaired(atom))
        && (role != Role.FULL || element[atom] == Valences.CARBON || valence[atom] <= 3)
        && Valences.next(element[atom], charge[atom], valence[atom]) >= 0;
  }

  /** Finds the quinone of a system such as xanthine, which has its 4n+2 electrons with two NH. */
  private boolean isOxidized(IntPredicate member, Pairing pairing) {
    int electrons = 0;
    boolean carbonyl = false;
    for (int atom = 0; atom < element.length; atom++) {
      if (member.test(atom) && valence[atom] > graph.degree(atom)) {
        carbonyl = true;
      } else if (member.test(atom)) {
        electrons += pairing.isPaired(atom) ? 1 : 2;
      }
    }
    return carbonyl && electrons % 4 == 0;
  }

  private void fitCharges() {
    for (int atom = 0; atom < element.length; atom++) {
      int fitting = Valences.fittingCharge(element[atom], charge[atom], valence[atom]);
      if (fitting == Valences.NONE) {
        element[atom] = WILDCARD;
      } else if (fitting != charge[atom]) {
        charge[atom] = fitting;
        if (!chargesKnown) {
          balance(atom, fitting);
        }
      }
    }
  }

  /** Puts the counter-charges on terminal oxygens, as in a nitro group or an N-oxide. */
  private void balance(int cation, int charges) {
    for (int i = 0, left = charges; i < graph.degree(cation) && left > 0; i++) {
      int atom = graph.neighbour(cation, i);
      if (element[atom] == Valences.OXYGEN && valence[atom] == 1) {
        charge[atom] = -1;
        left--;
      }
    }
  }
}

package org.fragmine.internal.smarts;

import java.util.ArrayList;
import java.util.List;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.molecule.AtomLabel;
import org.fragmine.internal.molecule.BondLabel;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.aromaticity.Kekulization;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.graph.Cycles;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.silent.SilentChemObjectBuilder;

/**
 * A molecule as CDK's matcher takes it. It is built from our graph and not from the text, so that
 * all fragments of a table see the same aromaticity, charges and atom numbers.
 */
public final class CdkMolecule {
  private final Graph graph;
  private final int[] hydrogens;
  private final IAtomContainer implicit;
  private @Nullable IAtomContainer explicit;

  /** The atom that carries each hydrogen atom of the explicit form. */
  private final List<Integer> carriers = new ArrayList<>();

  /** Takes a molecule's graph, and the number of hydrogens on each vertex. */
  public CdkMolecule(Graph graph, int[] hydrogens) {
    this.graph = graph;
    this.hydrogens = hydrogens;
    implicit = build();
  }

  /** Makes {@code @} hold on just the marked bonds of the same graph, as it does in ring mode. */
  public void takeRingBonds(Graph marked) {
    for (int edge = 0; edge < marked.edgeCount(); edge++) {
      implicit.getBond(edge).setIsInRing(marked.isRingEdge(edge));
    }
  }

  IAtomContainer container(boolean withHydrogenAtoms) {
    if (!withHydrogenAtoms) {
      return implicit;
    }
    if (explicit == null) {
      explicit = addHydrogenAtoms(build());
    }
    return explicit;
  }

  /** Returns the vertex of an atom of either form or, for a hydrogen, that of its carrier. */
  int heavyAtom(int atom) {
    return atom < graph.vertexCount() ? atom : carriers.get(atom - graph.vertexCount());
  }

  private IAtomContainer build() {
    IAtomContainer molecule = SilentChemObjectBuilder.getInstance().newAtomContainer();
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      int label = graph.label(vertex);
      IAtom atom = molecule.newAtom(AtomLabel.element(label), hydrogens[vertex]);
      atom.setFormalCharge(AtomLabel.charge(label));
      atom.setIsAromatic(AtomLabel.isAromatic(label));
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      IAtom source = molecule.getAtom(graph.source(edge));
      IAtom target = molecule.getAtom(graph.target(edge));
      molecule
          .newBond(source, target, order(graph.edgeLabel(edge)))
          .setIsAromatic(graph.edgeLabel(edge) == BondLabel.AROMATIC);
    }
    assignOrders(molecule);
    Cycles.markRingAtomsAndBonds(molecule);
    return molecule;
  }

  /** A valence in a SMARTS counts the bond orders of a Kekulé form. */
  private static void assignOrders(IAtomContainer molecule) {
    try {
      Kekulization.kekulize(molecule);
    } catch (CDKException e) {
      for (IBond bond : molecule.bonds()) {
        if (bond.getOrder() == IBond.Order.UNSET) {
          bond.setOrder(IBond.Order.SINGLE);
        }
      }
    }
  }

  private IAtomContainer addHydrogenAtoms(IAtomContainer molecule) {
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      IAtom carrier = molecule.getAtom(vertex);
      carrier.setImplicitHydrogenCount(0);
      for (int i = 0; i < hydrogens[vertex]; i++) {
        molecule.newBond(carrier, molecule.newAtom(IAtom.H, 0), IBond.Order.SINGLE);
        carriers.add(vertex);
      }
    }
    return molecule;
  }

  private static IBond.Order order(int label) {
    return switch (label) {
      case BondLabel.SINGLE -> IBond.Order.SINGLE;
      case BondLabel.DOUBLE -> IBond.Order.DOUBLE;
      case BondLabel.TRIPLE -> IBond.Order.TRIPLE;
      default -> IBond.Order.UNSET;
    };
  }
}

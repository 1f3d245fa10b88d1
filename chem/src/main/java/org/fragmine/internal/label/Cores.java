package org.fragmine.internal.label;

import java.util.Arrays;
import org.fragmine.FragmineException;
import org.fragmine.internal.chains.Contraction;
import org.fragmine.internal.graph.Canonical;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.RingLimitException;
import org.fragmine.internal.graph.RingSystems;
import org.fragmine.internal.molecule.AromaticityModel;
import org.fragmine.internal.molecule.AtomLabel;
import org.fragmine.internal.molecule.BadRecordException;
import org.fragmine.internal.molecule.BondLabel;
import org.fragmine.internal.molecule.Elements;
import org.fragmine.internal.molecule.MoleculeParser;
import org.fragmine.internal.molecule.Notation;
import org.fragmine.internal.notation.Bytes;
import org.fragmine.internal.notation.SmilesWriter;
import org.fragmine.internal.option.Settings;

/** Reads the core: a piece of a molecule, whose aromatic rings may be cut open. */
public final class Cores {
  private Cores() {}

  /** Returns the core's labelled graph, without ring marks. */
  public static Graph parse(String smiles, Matching matching) {
    try {
      Graph core = read(smiles, matching.aromaticity());
      if (!Components.isConnected(core)) {
        throw new FragmineException(
            "--core '" + smiles + "' is not one connected structure. Give a single part.");
      }
      for (int atom = 0; atom < core.vertexCount(); atom++) {
        int element = AtomLabel.element(core.label(atom));
        if (matching.excluded().contains(element)) {
          throw new FragmineException(
              "--core has "
                  + Elements.symbol(element)
                  + ", which --exclude-elements forbids. Change one of them.");
        }
      }
      Graph labelled = label(core, matching);
      return labelled.relabel(labelled::label, edge -> labelled.edgeLabel(edge) & ~Graph.RING);
    } catch (BadRecordException | RingLimitException e) {
      throw new FragmineException(
          "--core '" + smiles + "' is not a usable SMILES: " + e.getMessage(), e);
    }
  }

  /** The core's chains are those that it has as a molecule, with hydrogens on its free valences. */
  private static Graph label(Graph core, Matching matching) {
    Labeller labeller = new Labeller(matching);
    if (!matching.chains()) {
      return labeller.label(core);
    }
    int[] hydrogens = new int[core.vertexCount()];
    Arrays.setAll(hydrogens, atom -> 4 - core.degree(atom));
    return new Contraction(ChainAtoms.label(labeller, core, hydrogens), ChainAtoms.LABEL).graph();
  }

  /** Perceives whole rings as in a molecule, and believes what is written of the rest. */
  private static Graph read(String smiles, AromaticityModel model) throws BadRecordException {
    Graph written = new MoleculeParser(AromaticityModel.AS_WRITTEN).parse(smiles, Notation.SMILES);
    if (model == AromaticityModel.AS_WRITTEN) {
      return written;
    }
    MoleculeParser parser = new MoleculeParser(model);
    try {
      return hasOpenAromaticPart(written)
          ? withKekuleRingsPerceived(written, parser)
          : parser.parse(smiles, Notation.SMILES);
    } catch (BadRecordException e) {
      // A ring such as c1ccnc1 is no molecule, but it is a part of many.
      return withKekuleRingsPerceived(written, parser);
    }
  }

  /** Makes aromatic what is so in the plainest molecule around the core. */
  private static Graph withKekuleRingsPerceived(Graph written, MoleculeParser parser)
      throws BadRecordException {
    if (!Components.isConnected(written)) {
      return written;
    }
    Graph core = Canonical.form(written);
    Bytes smiles = new Bytes();
    new SmilesWriter(Matching.of(Settings.DEFAULTS)).write(core, smiles);
    Graph molecule = parser.parse(smiles.toString(), Notation.SMILES);
    return core.relabel(
        atom -> {
          int label = core.label(atom);
          boolean aromatic =
              AtomLabel.isAromatic(label) || AtomLabel.isAromatic(molecule.label(atom));
          return AtomLabel.of(AtomLabel.element(label), aromatic, AtomLabel.charge(label));
        },
        bond -> {
          int perceived =
              molecule.edgeLabel(molecule.edgeBetween(core.source(bond), core.target(bond)));
          return perceived == BondLabel.AROMATIC ? perceived : core.edgeLabel(bond);
        });
  }

  private static boolean hasOpenAromaticPart(Graph graph) {
    RingSystems systems = new RingSystems();
    systems.find(graph);
    boolean[] inRing = new boolean[graph.vertexCount()];
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (systems.of(graph.source(edge)) == systems.of(graph.target(edge))) {
        inRing[graph.source(edge)] = true;
        inRing[graph.target(edge)] = true;
      } else if (graph.edgeLabel(edge) == BondLabel.AROMATIC) {
        return true;
      }
    }
    for (int atom = 0; atom < inRing.length; atom++) {
      if (!inRing[atom] && AtomLabel.isAromatic(graph.label(atom))) {
        return true;
      }
    }
    return false;
  }
}

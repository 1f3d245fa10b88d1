package org.fragmine.internal.smarts;

import org.fragmine.internal.graph.Canonical;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.label.AtomProperty;
import org.fragmine.internal.label.Components;
import org.fragmine.internal.label.Matching;
import org.fragmine.internal.match.PrefixTree;
import org.fragmine.internal.molecule.AromaticityModel;
import org.fragmine.internal.molecule.AtomLabel;
import org.fragmine.internal.molecule.BadRecordException;
import org.fragmine.internal.molecule.Elements;
import org.fragmine.internal.molecule.MoleculeParser;
import org.fragmine.internal.molecule.Notation;

/** Turns a fragment's SMARTS or SMILES into a graph of {@link Facts}. Keep one for each thread. */
public final class FragmentParser {
  private final MoleculeParser asWritten = new MoleculeParser(AromaticityModel.AS_WRITTEN);
  private final MoleculeParser daylight = new MoleculeParser(AromaticityModel.DAYLIGHT);

  /** Reads a SMARTS that says no more than labels can. */
  public static Graph smarts(String text, Matching matching) throws NotPlainException {
    return Implications.add(PlainSmarts.parse(text, matching.excluded()), matching.rings() == null);
  }

  /**
   * Reads a SMILES as a piece of a molecule. Hydrogens say nothing, a charge counts where one is
   * written, and {@code *} is any atom.
   */
  public Graph smiles(String text, Matching matching) throws BadRecordException {
    Graph piece = asWritten.parse(text, Notation.SMILES);
    if (!Components.isConnected(piece)) {
      throw new BadRecordException(
          piece.vertexCount() == 0 ? "no heavy atom" : "several parts, where a fragment has one");
    }
    checkSize(piece);
    if (matching.aromaticity() == AromaticityModel.DAYLIGHT
        && piece.edgeCount() >= piece.vertexCount()) {
      piece = perceived(text, piece);
    }
    Graph form = Canonical.form(piece);
    Graph facts =
        form.relabel(
            vertex -> atom(form.label(vertex), matching),
            edge -> matching.anyBond() ? 0 : Facts.order(form.edgeLabel(edge)));
    return Implications.add(facts, matching.rings() == null);
  }

  /** Refuses a fragment that is too large to match. */
  public static Graph checkSize(Graph fragment) throws BadRecordException {
    if (fragment.edgeCount() > PrefixTree.MAX_EDGES) {
      throw new BadRecordException("more than " + PrefixTree.MAX_EDGES + " bonds");
    }
    return fragment;
  }

  /** A piece may lack what made its atoms aromatic, so perception may only add aromatic atoms. */
  private Graph perceived(String text, Graph written) {
    try {
      Graph perceived = daylight.parse(text, Notation.SMILES);
      for (int atom = 0; atom < written.vertexCount(); atom++) {
        if (AtomLabel.isAromatic(written.label(atom))
            && !AtomLabel.isAromatic(perceived.label(atom))) {
          return written;
        }
      }
      return perceived;
    } catch (BadRecordException e) {
      return written;
    }
  }

  private static int atom(int label, Matching matching) {
    if (AtomLabel.element(label) == Elements.UNKNOWN) {
      return 0;
    }
    int facts = 0;
    if (matching.compares(AtomProperty.ELEMENT)) {
      facts |= Facts.element(AtomLabel.element(label));
    }
    if (matching.compares(AtomProperty.AROMATICITY)) {
      facts |= AtomLabel.isAromatic(label) ? Facts.AROMATIC : Facts.ALIPHATIC;
    }
    if (matching.compares(AtomProperty.CHARGE) || AtomLabel.charge(label) != 0) {
      facts |= Facts.charge(AtomLabel.charge(label));
    }
    return facts;
  }
}

package org.fragmine.internal.notation;

import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.label.AtomProperty;
import org.fragmine.internal.label.ChainAtoms;
import org.fragmine.internal.label.Labeller;
import org.fragmine.internal.label.Matching;
import org.fragmine.internal.molecule.AtomLabel;
import org.fragmine.internal.molecule.BondLabel;
import org.fragmine.internal.molecule.Elements;

/**
 * Writes the SMARTS that says what a fragment's labels say under the matching options, no more and
 * no less. It keeps to the spellings that CDK and RDKit read alike: each bond is explicit, and an
 * element outside the organic subset goes by its number.
 */
public class SmartsWriter extends LineWriter {
  private final Matching matching;
  private final LabelTexts atoms = new LabelTexts(this::spell);

  public SmartsWriter(Matching matching) {
    this.matching = matching;
  }

  @Override
  protected void atom(Graph form, int vertex, Bytes out) {
    if (matching.chains() && ChainAtoms.resemble(form, vertex, matching)) {
      String terms = spell(form.label(vertex)).replace("[", "").replace("]", "");
      out.add('[').add(terms).add(";!$(").add(ChainAtoms.SMARTS).add(")]");
    } else {
      out.add(atoms.of(form.label(vertex)));
    }
  }

  @Override
  protected void bond(Graph form, int edge, Bytes out) {
    int order = form.edgeLabel(edge) & ~Graph.RING;
    if (order != Labeller.ANY) {
      out.add(symbol(order));
    }
    if (matching.rings() != null) {
      if (!form.isRingEdge(edge)) {
        out.add('!');
      }
      out.add('@');
    } else if (order == Labeller.ANY) {
      out.add('~');
    }
  }

  /** Returns the symbol of a bond order, the same in SMARTS and SMILES. */
  static char symbol(int order) {
    return switch (order) {
      case BondLabel.SINGLE -> '-';
      case BondLabel.DOUBLE -> '=';
      case BondLabel.TRIPLE -> '#';
      case BondLabel.AROMATIC -> ':';
      default -> '$';
    };
  }

  private String spell(int label) {
    if (label == ChainAtoms.LABEL) {
      return ChainAtoms.SMARTS;
    }
    if (label == Labeller.ANY_RING_ATOM) {
      return "[R" + exclusions() + "]";
    }
    String kind = kind(label);
    String terms = kind;
    if (matching.compares(AtomProperty.CHARGE)) {
      int charge = AtomLabel.charge(label);
      terms += (charge < 0 ? ";-" : ";+") + Math.abs(charge);
    }
    if (matching.anyRingAtom()) {
      terms += ";!R";
    }
    if (!matching.compares(AtomProperty.ELEMENT)) {
      // A target may hold hydrogens as atoms, deuterium for one; no aromatic atom is among them.
      terms += (kind.equals("a") ? "" : ";!#1") + exclusions();
    }
    if (terms.equals(kind) && !kind.startsWith("#")) {
      return terms;
    }
    return "[" + (terms.startsWith(";") ? terms.substring(1) : terms) + "]";
  }

  /** Returns the terms for element and aromaticity. */
  private String kind(int label) {
    int element = AtomLabel.element(label);
    boolean aromatic = AtomLabel.isAromatic(label);
    boolean byElement = matching.compares(AtomProperty.ELEMENT);
    if (!matching.compares(AtomProperty.AROMATICITY)) {
      return byElement ? "#" + element : "";
    }
    String aromaticity = aromatic ? "a" : "A";
    if (!byElement) {
      return aromaticity;
    }
    if (aromatic ? Valences.hasBareAromaticSymbol(element) : Valences.isOrganic(element)) {
      String symbol = Elements.symbol(element);
      return aromatic ? String.valueOf(Character.toLowerCase(symbol.charAt(0))) : symbol;
    }
    return "#" + element + ";" + aromaticity;
  }

  /** Returns what keeps a wildcard off the atoms that were deleted before mining. */
  private String exclusions() {
    StringBuilder terms = new StringBuilder();
    for (int element : matching.excluded().numbers()) {
      terms.append(";!#").append(element);
    }
    return terms.toString();
  }
}

package org.fragmine.internal.notation;

import java.util.Locale;
import java.util.Objects;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.RingSystems;
import org.fragmine.internal.label.ChainAtoms;
import org.fragmine.internal.label.Matching;
import org.fragmine.internal.molecule.BondLabel;
import org.fragmine.internal.molecule.Elements;
import org.jspecify.annotations.Nullable;

/** Writes a fragment's {@link Completion}: a SMILES to read and draw, not to match with. */
public class SmilesWriter extends LineWriter {
  private final Matching matching;
  private final RingSystems systems = new RingSystems();
  private final LabelTexts symbols = new LabelTexts(SmilesWriter::symbol);
  private @Nullable Completion current;

  /** A variable chain is written as one carbon, with its number as the atom class. */
  private int chains;

  public SmilesWriter(Matching matching) {
    this.matching = matching;
  }

  @Override
  public void write(Graph form, Bytes out) {
    current = new Completion(form, matching, systems);
    chains = 0;
    super.write(form, out);
  }

  @Override
  protected void atom(Graph form, int vertex, Bytes out) {
    Completion molecule = Objects.requireNonNull(current);
    int element = molecule.element(vertex);
    int charge = molecule.charge(vertex);
    boolean aromatic = molecule.isAromatic(vertex);
    byte[] symbol = symbols.of(aromatic ? -element : element);
    boolean chain = form.label(vertex) == ChainAtoms.LABEL;
    if (charge == 0 && !chain && needsNoBrackets(molecule, vertex)) {
      out.add(symbol);
      return;
    }
    out.add('[').add(symbol);
    count('H', molecule.hydrogens(vertex), out);
    count(charge < 0 ? '-' : '+', Math.abs(charge), out);
    if (chain) {
      out.add(':').addNumber(++chains);
    }
    out.add(']');
  }

  @Override
  protected void bond(Graph form, int edge, Bytes out) {
    Completion molecule = Objects.requireNonNull(current);
    boolean amongAromatic =
        molecule.isAromatic(form.source(edge)) && molecule.isAromatic(form.target(edge));
    if (molecule.bond(edge) != (amongAromatic ? BondLabel.AROMATIC : BondLabel.SINGLE)) {
      out.add(SmartsWriter.symbol(molecule.bond(edge)));
    }
  }

  private static boolean needsNoBrackets(Completion molecule, int atom) {
    int element = molecule.element(atom);
    if (molecule.isAromatic(atom)) {
      return Valences.hasBareAromaticSymbol(element)
          && (element == Valences.CARBON || molecule.hydrogens(atom) == 0);
    }
    return element == Completion.WILDCARD || Valences.isOrganic(element);
  }

  private static void count(char sign, int count, Bytes out) {
    if (count > 0) {
      out.add(sign);
    }
    if (count > 1) {
      out.addNumber(count);
    }
  }

  /** Spells an element, which is given as its negative if aromatic. */
  private static String symbol(int element) {
    if (element == Completion.WILDCARD) {
      return "*";
    }
    String symbol = Elements.symbol(Math.abs(element));
    return element < 0 ? symbol.toLowerCase(Locale.ROOT) : symbol;
  }
}

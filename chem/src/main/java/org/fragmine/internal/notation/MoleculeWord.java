package org.fragmine.internal.notation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.fragmine.FragmineException;
import org.fragmine.internal.code.CanonicalForm;
import org.fragmine.internal.code.LabelOrder;
import org.fragmine.internal.code.SmallestWord;
import org.fragmine.internal.code.Traversal;
import org.fragmine.internal.graph.Components;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.molecule.AromaticityModel;
import org.fragmine.internal.molecule.AtomLabel;
import org.fragmine.internal.molecule.BadRecordException;
import org.fragmine.internal.molecule.Elements;
import org.fragmine.internal.molecule.MoleculeParser;
import org.fragmine.internal.molecule.Notation;

/**
 * A molecule's canonical code word, in the notation of the papers.
 *
 * <p>Atoms are ordered by ascending frequency in the molecule, the heavier first among equals, and
 * bonds as single, double, triple, aromatic. Charges play no part.
 *
 * @param text the word
 * @param atoms the atoms in the word's numbering
 * @param atomOrder the atom symbols, from first to last
 */
public record MoleculeWord(String text, List<Atom> atoms, List<String> atomOrder) {
  private static final String BONDS = "~-=#:";

  /** An atom, and its place among the atoms of the SMILES, from 1. */
  public record Atom(String symbol, int place) {}

  /**
   * Finds the word of a connected molecule.
   *
   * @param firstAtoms symbols that are to come before all others, in this order
   */
  public static MoleculeWord of(
      String smiles, CanonicalForm form, AromaticityModel model, List<String> firstAtoms) {
    MoleculeParser parser = new MoleculeParser(model);
    Graph molecule = parse(parser, smiles);
    LabelOrder order = order(molecule, firstAtoms);
    Traversal smallest =
        SmallestWord.find(form, order.rank(molecule))
            .orElseThrow(
                () ->
                    new FragmineException(
                        "The molecule has too many numberings that tie. Give a part of it, or try"
                            + " the other --form."));
    List<String> symbols = order.vertexLabels().stream().map(MoleculeWord::symbol).toList();
    int[] places = parser.inputAtoms();
    return new MoleculeWord(
        smallest
            .word()
            .format(symbols::get, rank -> "" + BONDS.charAt(order.edgeLabels().get(rank))),
        Arrays.stream(smallest.numbering())
            .mapToObj(vertex -> new Atom(symbol(molecule.label(vertex)), places[vertex] + 1))
            .toList(),
        symbols);
  }

  private static Graph parse(MoleculeParser parser, String smiles) {
    Graph molecule;
    try {
      molecule = parser.parse(smiles.strip(), Notation.SMILES);
    } catch (BadRecordException e) {
      throw new FragmineException("'" + smiles + "' is not a usable SMILES: " + e.getMessage(), e);
    }
    if (Components.of(molecule).size() != 1) {
      throw new FragmineException(
          "'%s' is not one connected structure of heavy atoms. Give a single part."
              .formatted(smiles));
    }
    return molecule.relabel(vertex -> uncharged(molecule.label(vertex)), molecule::edgeLabel);
  }

  private static int uncharged(int label) {
    return AtomLabel.of(AtomLabel.element(label), AtomLabel.isAromatic(label), 0);
  }

  private static LabelOrder order(Graph molecule, List<String> firstAtoms) {
    LabelOrder byFrequency = LabelOrder.byFrequency(List.of(molecule));
    List<Integer> first = firstAtoms.stream().map(MoleculeWord::label).toList();
    List<Integer> atoms = new ArrayList<>(byFrequency.vertexLabels());
    atoms.sort(
        Comparator.comparingInt(atom -> first.contains(atom) ? first.indexOf(atom) : first.size()));
    return new LabelOrder(atoms, byFrequency.edgeLabels().stream().sorted().toList());
  }

  private static int label(String symbol) {
    int element =
        Elements.number(symbol.substring(0, 1).toUpperCase(Locale.ROOT) + symbol.substring(1));
    if (element <= Elements.UNKNOWN) {
      throw new FragmineException(
          "--atom-order: '" + symbol + "' is no element. Give symbols such as N,O,Cl,c.");
    }
    return AtomLabel.of(element, Character.isLowerCase(symbol.charAt(0)), 0);
  }

  private static String symbol(int label) {
    String symbol = Elements.symbol(AtomLabel.element(label));
    return AtomLabel.isAromatic(label) ? symbol.toLowerCase(Locale.ROOT) : symbol;
  }
}

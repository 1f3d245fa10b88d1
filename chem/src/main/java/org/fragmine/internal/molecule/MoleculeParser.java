package org.fragmine.internal.molecule;

import org.fragmine.internal.graph.Graph;

/**
 * Turns a SMILES or a molfile into its graph of heavy atoms, labelled by {@link AtomLabel} and
 * {@link BondLabel}.
 *
 * <pre>{@code
 * Graph phenol = new MoleculeParser(DAYLIGHT).parse("OC1=CC=CC=C1", Notation.SMILES);
 * }</pre>
 *
 * <p>A parser reuses its buffers: keep one for each thread. Valences are not checked.
 */
public final class MoleculeParser {
  private final AromaticityModel model;
  private final Structure molecule = new Structure();
  private final SmilesScanner smiles = new SmilesScanner(molecule);
  private final RingBonds rings = new RingBonds(molecule);
  private final Kekuliser form = new Kekuliser(molecule);
  private final HueckelCycles aromaticBonds = new HueckelCycles(molecule, rings, form);
  private final Graph.Builder builder = new Graph.Builder();
  private int[] vertexOfAtom = new int[0];

  public MoleculeParser(AromaticityModel model) {
    this.model = model;
  }

  /** Returns the molecule's graph, whose vertices keep the order of the text. */
  public Graph parse(String text, Notation notation) throws BadRecordException {
    switch (notation) {
      case SMILES -> smiles.read(text.strip());
      case MOLFILE -> Molfile.read(text, molecule);
      case GRAPH -> throw new IllegalArgumentException("a labelled graph is no molecule");
    }
    ChargeSeparation.apply(molecule);
    rings.find();
    if (model == AromaticityModel.DAYLIGHT) {
      perceive(text, notation);
    } else {
      takeAsWritten();
    }
    return heavyAtomGraph();
  }

  /**
   * Returns, for each vertex of the last graph, the index of its atom in the text: from 0, with
   * explicit hydrogens counted.
   */
  public int[] inputAtoms() {
    return AtomNumbering.indices(molecule, false);
  }

  /** Returns, for each vertex of the last graph, its index once RDKit has removed hydrogens. */
  public int[] rdkitAtoms() {
    return AtomNumbering.indices(molecule, true);
  }

  /** Returns, for each vertex of the last graph, its hydrogens, implicit and explicit. */
  public int[] hydrogens() {
    return AtomNumbering.hydrogens(molecule);
  }

  private void perceive(String text, Notation notation) throws BadRecordException {
    if (notation == Notation.MOLFILE) {
      new RingHydrogens(molecule, form, aromaticBonds).place();
    }
    if (!form.match()) {
      throw new BadRecordException(
          "the aromatic atoms have no Kekulé form; a ring nitrogen may lack its hydrogen ([nH])"
              + " or its charge");
    }
    aromaticBonds.find();
    if (notation == Notation.SMILES && dependsOnKekuleForm()) {
      form.chooseAsCdkDoes(text.strip());
    }
    for (int atom = 0; atom < molecule.atomCount(); atom++) {
      molecule.setAromatic(atom, false);
    }
    for (int bond = 0; bond < molecule.bondCount(); bond++) {
      boolean aromatic = aromaticBonds.contains(bond);
      molecule.setType(bond, aromatic ? BondLabel.AROMATIC : form.order(bond));
      if (aromatic) {
        molecule.setAromatic(molecule.source(bond), true);
        molecule.setAromatic(molecule.target(bond), true);
      }
    }
  }

  /**
   * All Kekulé forms agree on the bonds outside rings, by parity, and hence on each atom's
   * electrons and on aromaticity. Only a ring bond that proved not to be aromatic can differ.
   */
  private boolean dependsOnKekuleForm() {
    for (int bond = 0; bond < molecule.bondCount(); bond++) {
      if (rings.contains(bond) && !aromaticBonds.contains(bond) && form.isChoice(bond)) {
        return true;
      }
    }
    return false;
  }

  private void takeAsWritten() {
    for (int bond = 0; bond < molecule.bondCount(); bond++) {
      if (molecule.type(bond) == Structure.IMPLIED) {
        // Many writers leave the single bond of biphenyl unwritten.
        boolean joinsRings =
            !rings.contains(bond)
                && rings.containsAtom(molecule.source(bond))
                && rings.containsAtom(molecule.target(bond));
        molecule.setType(bond, joinsRings ? BondLabel.SINGLE : BondLabel.AROMATIC);
      } else if (molecule.type(bond) == Structure.DATIVE) {
        molecule.setType(bond, BondLabel.SINGLE);
      }
    }
  }

  private Graph heavyAtomGraph() {
    if (vertexOfAtom.length < molecule.atomCount()) {
      vertexOfAtom = new int[2 * molecule.atomCount()];
    }
    builder.clear();
    for (int atom = 0; atom < molecule.atomCount(); atom++) {
      int element = molecule.element(atom);
      int label = AtomLabel.of(element, molecule.isAromatic(atom), molecule.charge(atom));
      vertexOfAtom[atom] = element == Elements.HYDROGEN ? Structure.NONE : builder.addVertex(label);
    }
    for (int bond = 0; bond < molecule.bondCount(); bond++) {
      int source = vertexOfAtom[molecule.source(bond)];
      int target = vertexOfAtom[molecule.target(bond)];
      if (source != Structure.NONE && target != Structure.NONE) {
        builder.addEdge(source, target, molecule.type(bond));
      }
    }
    return builder.build();
  }
}

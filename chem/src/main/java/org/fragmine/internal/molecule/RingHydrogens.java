package org.fragmine.internal.molecule;

import static org.fragmine.internal.molecule.Structure.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Restores the hydrogens that a molfile loses when it writes aromatic bonds: nothing then tells a
 * pyrrole nitrogen from a pyridine one.
 *
 * <p>Each aromatic system gets the fewest hydrogens that bring its perceived bonds closest to the
 * written ones. Which of several such tautomers is taken does not matter, as the graph has no
 * hydrogens.
 */
final class RingHydrogens {
  /** Porphyrin needs 11 trials. The limit keeps a large graphitic sheet from needing 2^n. */
  private static final int MAX_TRIALS = 2000;

  private final Structure molecule;
  private final Kekuliser form;
  private final HueckelCycles cycles;

  private final List<Integer> sites = new ArrayList<>();
  private final BitSet bonds = new BitSet();
  private final BitSet best = new BitSet();
  private int bestCount;
  private int trials;

  RingHydrogens(Structure molecule, Kekuliser form, HueckelCycles cycles) {
    this.molecule = molecule;
    this.form = form;
    this.cycles = cycles;
  }

  void place() {
    // Systems are tried one at a time; the others meanwhile ask for no double bonds.
    BitSet aromatic = new BitSet();
    for (int atom = 0; atom < molecule.atomCount(); atom++) {
      aromatic.set(atom, molecule.isAromatic(atom));
      molecule.setAromatic(atom, false);
    }
    BitSet open = (BitSet) aromatic.clone();
    while (!open.isEmpty()) {
      List<Integer> system = takeSystem(open);
      system.forEach(atom -> molecule.setAromatic(atom, true));
      placeIn(system);
      system.forEach(atom -> molecule.setAromatic(atom, false));
    }
    aromatic.stream().forEach(atom -> molecule.setAromatic(atom, true));
  }

  private List<Integer> takeSystem(BitSet open) {
    List<Integer> system = new ArrayList<>(List.of(open.nextSetBit(0)));
    open.clear(system.get(0));
    bonds.clear();
    for (int i = 0; i < system.size(); i++) {
      for (int end = molecule.firstEnd(system.get(i)); end != NONE; end = molecule.nextEnd(end)) {
        bonds.set(Structure.bondOf(end));
        if (molecule.isDelocalised(Structure.bondOf(end)) && open.get(molecule.neighbour(end))) {
          open.clear(molecule.neighbour(end));
          system.add(molecule.neighbour(end));
        }
      }
    }
    return system;
  }

  private void placeIn(List<Integer> system) {
    sites.clear();
    int needy = 0;
    for (int atom : system) {
      if (form.isNeedy(atom)) {
        needy++;
        if (molecule.hydrogens(atom) == 0 && molecule.bondOrderSum(atom) == 2) {
          sites.add(atom);
        }
      }
    }
    best.clear();
    bestCount = -1;
    // Double bonds pair the needy atoms, so an even number of them must remain.
    for (int count = needy % 2; count <= sites.size() && !sites.isEmpty(); count += 2) {
      tryPlacing(count, 0);
    }
    best.stream().forEach(atom -> molecule.setHydrogens(atom, 1));
  }

  private void tryPlacing(int count, int firstSite) {
    if (count == 0) {
      judge();
      return;
    }
    for (int i = firstSite; i + count <= sites.size() && !isDone(); i++) {
      molecule.setHydrogens(sites.get(i), 1);
      tryPlacing(count - 1, i + 1);
      molecule.setHydrogens(sites.get(i), 0);
    }
  }

  private boolean isDone() {
    return bestCount == bonds.cardinality() || trials >= MAX_TRIALS;
  }

  private void judge() {
    trials++;
    if (!form.match()) {
      return;
    }
    cycles.find();
    if (cycles.gaveUp()) {
      trials = MAX_TRIALS;
    }
    int count =
        (int)
            bonds.stream()
                .filter(bond -> cycles.contains(bond) == molecule.isDelocalised(bond))
                .count();
    if (count > bestCount) {
      bestCount = count;
      sites.forEach(atom -> best.set(atom, molecule.hydrogens(atom) > 0));
    }
  }
}

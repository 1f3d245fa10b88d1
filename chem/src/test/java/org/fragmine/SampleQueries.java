package org.fragmine;

import java.util.List;
import java.util.Random;

/**
 * Awkward molecules, and random combinations of the options that change what a fragment matches.
 */
final class SampleQueries {
  static final List<String> SMILES =
      List.of(
          "Oc1ccccc1",
          "OC1=CC=CC=C1C",
          "c1cc[nH]c1C",
          "Cn1ccnc1",
          "c1cc[se]c1",
          "C1CC2CCC1C2",
          "C1CCCCCCCCC1O",
          "C1CC1CO",
          "O=C1CCN1C",
          "C1CC2CC12",
          "CC(=O)[O-].[Na+]",
          "CC[NH3+].[Cl-]",
          "CN(=O)=O",
          "CC[N+](=O)[O-]",
          "FC(F)(F)CCl",
          "[2H]OCC#N",
          "C[Pt](Cl)(Cl)N",
          "*c1ccsc1",
          "CCO.CCN");

  private SampleQueries() {}

  static List<String> someMolecules(Random random) {
    return random.ints(6, 0, SMILES.size()).mapToObj(SMILES::get).toList();
  }

  static Molecules molecules(List<String> smiles, boolean classes) {
    Molecules.Builder builder = Molecules.builder();
    for (int row = 0; row < smiles.size(); row++) {
      if (classes) {
        builder.add("m" + row, smiles.get(row), row < 4 ? "1" : "0");
      } else {
        builder.add("m" + row, smiles.get(row));
      }
    }
    return builder.build();
  }

  static Query draw(Random random) {
    Query query =
        Query.all()
            .minSupport(Threshold.count(1 + random.nextInt(2)))
            .minAtoms(1 + random.nextInt(2))
            .with(
                "atoms",
                pick(
                    random,
                    null,
                    "element",
                    "any",
                    "aromaticity",
                    "charge",
                    "element,aromaticity,charge"))
            .with("bonds", pick(random, null, null, "any"))
            .with("aromaticity", pick(random, null, "as-written"))
            .with("exclude-elements", pick(random, null, null, "O", "N,Cl"))
            .with("largest-component", pick(random, null, "true"))
            .with("max-bonds", pick(random, null, null, "6"));
    return random.nextBoolean()
        ? query
        : query
            .with("rings", pick(random, "3-8", "5-6", "4-4"))
            .with("ring-atoms", pick(random, null, "any"))
            .with("ring-bonds", pick(random, null, "any"));
  }

  private static String pick(Random random, String... values) {
    return values[random.nextInt(values.length)];
  }
}

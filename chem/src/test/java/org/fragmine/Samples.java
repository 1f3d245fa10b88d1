package org.fragmine;

import java.util.List;

/** Molecules for tests, chosen for what they make hard. */
final class Samples {
  /** Salts, charges, deuterium, wildcards, odd elements and rings; no ring is larger than 8. */
  static final List<String> AWKWARD =
      List.of(
          "CC(=O)Oc1ccccc1C(=O)O",
          "CC(=O)[O-].[Na+]",
          "C1=CC=C2NC=CC2=C1",
          "Cn1cnc2c1c(=O)n(C)c(=O)n2C",
          "O=c1cccc[nH]1",
          "C[n+]1ccccc1.[Cl-]",
          "[O-][N+](=O)c1ccc(Cl)cc1",
          "[2H]C([2H])([2H])Oc1ccco1",
          "[H]OC([H])([H])C#N",
          "c1cc[se]c1",
          "C[Se]C[Si](C)(C)C",
          "c1ccccc1-c1ccncc1",
          "C1CC2CCC1C2",
          "C1CCC2(CC1)OCCO2",
          "C12C3C4C1C5C2C3C45",
          "c1ccc2cccc2cc1",
          "O=c1ccc2ccccc2o1",
          "c1ccc2c(c1)-c1ccccc1-2",
          "OB(O)c1cccs1",
          "N[Pt](N)(Cl)Cl",
          "CS(=O)(=O)N1CC1",
          "*CC=O",
          "C[NH3+].[O-]P(=O)(O)OC");

  static final String FULLERENE =
      "c12c3c4c5c1c1c6c7c2c2c8c3c3c9c4c4c%10c5c5c1c1c6c6c%11c7c2c2c7c8c3c3c8c9c4c4c9c%10c5c5c1c1c6c6"
          + "c%11c2c2c7c3c3c8c4c4c9c5c1c1c6c2c3c41";

  private Samples() {}

  /** Returns molecules whose ids are their positions. */
  static Molecules of(List<String> structures) {
    Molecules.Builder molecules = Molecules.builder();
    for (int i = 0; i < structures.size(); i++) {
      molecules.add(Integer.toString(i), structures.get(i));
    }
    return molecules.build();
  }

  /** Returns the query of options such as {@code report=all min-support=1 largest-component}. */
  static Query query(String options) {
    Query query = Query.closed();
    for (String option : options.strip().split(" +")) {
      String[] parts = option.split("=", 2);
      query = query.with(parts[0], parts.length == 1 ? "true" : parts[1]);
    }
    return query;
  }
}

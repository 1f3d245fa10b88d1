package org.fragmine.internal.growth;

import java.util.List;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Control;
import org.fragmine.internal.search.Database;

/** A database made ready for searching: its graphs packed, and a seed for each search tree. */
record Forest(PackedGraphs graphs, List<Seed> seeds) {

  static Forest of(Database database, Constraints constraints, Control control) {
    boolean ringMode = constraints.rings() != null;
    BondTypes types = new BondTypes(database, constraints.minSupport(), ringMode);
    Graph core = constraints.core();
    return new Forest(
        new PackedGraphs(database, types, control),
        core == null
            ? Seed.atoms(database, constraints.minSupport())
            : Seed.cores(database, core, ringMode, control));
  }
}

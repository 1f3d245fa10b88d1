package org.fragmine.internal.growth;

import java.util.List;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Control;
import org.fragmine.internal.search.Database;
import org.jspecify.annotations.Nullable;

/** A database made ready for searching: its graphs packed, and a seed for each search tree. */
record Forest(PackedGraphs graphs, List<Seed> seeds, @Nullable Copies copies) {

  static Forest of(Database database, Constraints constraints, Control control) {
    boolean ringMode = constraints.rings() != null;
    BondTypes types = new BondTypes(database, constraints.minSupport(), ringMode);
    Graph core = constraints.core();
    PackedGraphs graphs = new PackedGraphs(database, types, control);
    return new Forest(
        graphs,
        core == null
            ? Seed.atoms(database, constraints.minSupport())
            : Seed.cores(database, core, ringMode, control),
        new Copies(database, graphs, constraints.rings()));
  }

  Forest blindToCopies() {
    return new Forest(graphs, seeds, null);
  }
}

package org.fragmine.internal.mine;

import java.util.List;
import org.fragmine.internal.label.Matching;
import org.fragmine.internal.notation.LineWriter;
import org.fragmine.internal.notation.SmartsWriter;
import org.fragmine.internal.notation.SmilesWriter;
import org.fragmine.internal.option.Settings;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.table.Census;
import org.fragmine.internal.table.Field;

/** A way to fill the table: a plain search, or one that ranks, tests or picks fragments. */
public interface Method {
  /** Finds the fragments and gives them to {@link Job#rows}. */
  void run(Job job);

  /** Returns the columns that this method adds after the supports. */
  default List<Field> fields(Census census) {
    return List.of();
  }

  /** Tells whether the rows come in an order of their own, which the table keeps. */
  default boolean ranksRows() {
    return false;
  }

  /** Returns the warning for a complete search that gave no row. */
  default String explainEmpty(Settings settings, Constraints constraints) {
    return Advice.empty(settings, constraints);
  }

  /** Returns a new writer of the column {@code smarts}, for one thread. */
  default LineWriter smartsWriter(Matching matching) {
    return new SmartsWriter(matching);
  }

  /** Returns a new writer of the column {@code smiles}, for one thread. */
  default LineWriter smilesWriter(Matching matching) {
    return new SmilesWriter(matching);
  }
}

package org.fragmine.internal.mine;

import java.util.List;
import org.fragmine.internal.search.Database;
import org.fragmine.internal.table.Census;

/**
 * An input made ready for the search: its database, each row's record, and the records left out.
 */
@SuppressWarnings("ArrayRecordComponent") // A million boxed indices would serve nobody.
record Dataset(Database database, int[] recordOfRow, List<Rejection> rejected, Intake intake) {
  Census census() {
    return new Census(database.focusCount(), database.complementCount());
  }
}

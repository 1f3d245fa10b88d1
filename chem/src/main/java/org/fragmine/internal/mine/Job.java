package org.fragmine.internal.mine;

import java.util.List;
import org.fragmine.internal.option.Settings;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Control;
import org.fragmine.internal.search.Database;
import org.fragmine.internal.search.Miner;

/**
 * All that a {@link Method} works with.
 *
 * @param settings the options
 * @param miner the search that the options name
 * @param database the labelled molecules
 * @param constraints the candidate set that the options define
 * @param control the stop signal, progress and counters
 * @param rows takes the table's rows
 * @param warnings takes sentences for the user
 */
public record Job(
    Settings settings,
    Miner miner,
    Database database,
    Constraints constraints,
    Control control,
    Collector rows,
    List<String> warnings) {

  /** Makes a row of each fragment that the constraints ask for. */
  public void mineAll() {
    miner.mine(database, constraints, rows, control);
  }
}

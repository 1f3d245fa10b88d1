package org.fragmine.knime.miner;

import java.util.List;
import java.util.Optional;
import org.fragmine.Column;
import org.fragmine.FragmentTable;
import org.fragmine.Fragmine;
import org.fragmine.Molecules;
import org.fragmine.Monitor;
import org.fragmine.Query;
import org.fragmine.knime.table.Failures;
import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;

/**
 * The settings that all miners have. Workflows store the names of these fields, of those in the
 * groups and of the enum constants: add to them, but never rename one.
 */
@LoadDefaultsForAbsentFields
abstract class MiningParameters implements NodeParameters {
  InputParameters input = new InputParameters();
  OutputParameters output = new OutputParameters();
  MatchingParameters matching = new MatchingParameters();
  LimitParameters limits = new LimitParameters();

  /** Adds the options of one kind of node. */
  abstract void addTo(OptionValues values);

  Optional<String> classColumn() {
    return Optional.empty();
  }

  List<Column> columns() {
    return query().columns();
  }

  FragmentTable mine(Molecules molecules, Monitor monitor) {
    return Fragmine.mine(molecules, query(), monitor);
  }

  final Query query() {
    OptionValues values = new OptionValues();
    matching.addTo(values);
    limits.addTo(values);
    addTo(values);
    return output.members ? values.query().withMembers() : values.query();
  }

  @Override
  public void validate() throws InvalidSettingsException {
    Failures.checkSettings(() -> query().validate());
  }
}

package org.fragmine.knime.miner;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** Which fragments are wanted. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Fragments.class)
final class FragmentParameters implements NodeParameters {
  enum Report {
    @Label(
        value = "Closed",
        description = "Leaves a fragment out if a larger one is in the same molecules.")
    CLOSED,
    @Label(value = "Maximal", description = "Leaves a fragment out if a larger one is frequent.")
    MAXIMAL,
    @Label(value = "All", description = "Every frequent fragment. There can be millions.")
    ALL
  }

  @Widget(
      title = "Minimum support",
      description =
          """
          The fewest molecules that contain a fragment, as a count (<tt>22</tt>) or a share \
          (<tt>5%</tt> or <tt>0.05</tt>). With a class column, only the focus counts. Left empty \
          it is 10%, unless a ranking option finds its own threshold.""")
  @TextInputWidget(placeholder = "10%")
  String minSupport = "";

  @Widget(title = "Report", description = "Which of the frequent fragments become rows.")
  @ValueSwitchWidget
  Report report = Report.CLOSED;

  @Widget(
      title = "Core",
      description = "A SMILES that every fragment must contain. It may be a single atom.",
      advanced = true)
  String core = "";

  void addTo(OptionValues values) {
    values.text("min-support", minSupport).choice("report", report).text("core", core);
  }
}

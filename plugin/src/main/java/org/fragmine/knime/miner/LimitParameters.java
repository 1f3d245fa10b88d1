package org.fragmine.knime.miner;

import java.util.Optional;
import org.fragmine.internal.option.Options;
import org.fragmine.internal.option.Settings;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** When a run ends early. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Limits.class)
final class LimitParameters implements NodeParameters {
  @Widget(
      title = "Maximum fragments",
      description =
          """
          Ends the search if there are more fragments than this. At any limit the node keeps the \
          rows found so far, warns, and sets the flow variable <tt>fragmine.limit</tt>.""")
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  int maxFragments = Settings.DEFAULTS.get(Options.MAX_FRAGMENTS);

  @Widget(
      title = "Time limit",
      description = "Ends the search after this time, such as <tt>90s</tt> or <tt>5m</tt>.")
  @TextInputWidget(placeholder = "no limit")
  String timeLimit = "";

  @Widget(title = "Threads", description = "Unless set, there is one for each processor.")
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  @OptionalWidget(defaultProvider = Processors.class)
  Optional<Integer> threads = Optional.empty();

  @Widget(
      title = "Fail on a bad record",
      description = "Makes a missing or unreadable molecule an error instead of a rejected row.")
  boolean strict = false;

  static final class Processors implements OptionalWidget.DefaultValueProvider<Integer> {
    @Override
    public Integer computeState(NodeParametersInput input) {
      return Runtime.getRuntime().availableProcessors();
    }
  }

  void addTo(OptionValues values) {
    values
        .number("max-fragments", maxFragments)
        .text("time-limit", timeLimit)
        .number("threads", threads)
        .toggle("strict", strict);
  }
}

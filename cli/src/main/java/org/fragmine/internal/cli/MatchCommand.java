package org.fragmine.internal.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import org.fragmine.FragmineException;
import org.fragmine.internal.fragments.FragmentRows;
import org.fragmine.internal.matching.MatchReport;
import org.fragmine.internal.matching.MatchRun;
import org.fragmine.internal.matching.MatchSummary;
import org.fragmine.internal.matching.Screen;
import org.fragmine.internal.mine.Advice;
import org.fragmine.internal.mine.Intake;
import org.fragmine.internal.mine.Rejection;
import org.fragmine.internal.option.Options;
import org.fragmine.internal.read.GraphLabels;
import org.fragmine.internal.read.RecordReader;
import org.fragmine.internal.write.RejectedWriter;
import org.jspecify.annotations.Nullable;

/** {@code fragmine match}. */
final class MatchCommand implements Command {
  @Override
  public void describe(Syntax syntax) {
    FragmentInput.describe(syntax);
    syntax
        .parameter("INPUT", TableRun.INPUT_HELP)
        .section("Input")
        .option(Options.STRUCTURE_COLUMN)
        .option(Options.ID_COLUMN)
        .section("Output")
        .flag(
            "presence|bits|counts|atoms",
            "A column a fragment with 0 or 1; one column with a bit vector; a column a fragment"
                + " with its number of occurrences; or with its atoms, as RDKit numbers them."
                + " Default: presence.",
            "--report")
        .flag(
            "FILE",
            "The matches, as .csv or .tsv. Default: CSV on standard output.",
            "-o",
            "--output")
        .flag("FILE", "The molecules that were skipped, and why, as CSV.", "--rejected")
        .section("Run")
        .option(Options.THREADS)
        .option(Options.STRICT);
    SparkRun.describe(syntax);
    syntax
        .example(
            "Mine one table, and flag the fragments in another",
            "fragmine mine examples/drugs.smi --rings 3-8 --min-support 4 -o fragments.csv\n"
                + "  fragmine match fragments.csv examples/drugs.csv -o matches.csv")
        .example(
            "Count alerts, given as lines of a SMARTS and a name",
            "fragmine match alerts.smarts library.sdf.gz --report counts");
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) throws IOException {
    MatchReport report = arguments.choice("--report", MatchReport.PRESENCE);
    if (arguments.parameter(0).equals(Arguments.STANDARD_STREAM)
        && arguments.parameter(1).equals(Arguments.STANDARD_STREAM)) {
      throw new FragmineException(
          "Standard input cannot give both fragments and molecules. Name a file for one.");
    }
    MatchSummary summary;
    try (Outputs outputs = new Outputs(terminal, arguments.parameter(0), arguments.parameter(1))) {
      RejectedWriter skipped = outputs.rejected(arguments.value("--rejected"));
      summary =
          SparkRun.isAskedFor(arguments)
              ? new SparkRun(arguments, terminal).match(report, outputs, skipped)
              : match(arguments, terminal, report, outputs, skipped);
      skipped.flush();
      outputs.commit();
    }
    summary.warnings().forEach(terminal::warn);
    if (summary.intake().rejected() > 1 && !arguments.has("--rejected")) {
      terminal.say("To list the skipped records, add --rejected FILE.");
    }
    terminal.say(
        Advice.count(summary.fragments(), "fragment")
            + " matched against "
            + Advice.count(summary.intake().accepted(), "record")
            + " in "
            + terminal.elapsed());
    return COMPLETE;
  }

  /** Reads the fragments and says at once which are unusable, since the run may be long. */
  static Screen screen(
      FragmentRows rows, @Nullable GraphLabels labels, Arguments arguments, Terminal terminal) {
    Screen screen = new Screen(rows, labels);
    if (arguments.settings().get(Options.STRICT)) {
      rows.refuse(screen.rejected());
    }
    screen.warnings().forEach(terminal::warn);
    return screen;
  }

  private static MatchSummary match(
      Arguments arguments,
      Terminal terminal,
      MatchReport report,
      Outputs outputs,
      RejectedWriter skipped)
      throws IOException {
    char delimiter = FragmentInput.delimiterOf(arguments.value("-o"));
    OutputStream table = outputs.open(arguments.value("-o"));
    FragmentRows rows = FragmentInput.read(arguments, terminal);
    String name = Terminal.nameOf(arguments.parameter(1));
    try (RecordReader reader = terminal.open(arguments.parameter(1), arguments.columns())) {
      Screen screen =
          screen(rows, reader.isGraphs() ? reader.graphLabels() : null, arguments, terminal);
      boolean strict = arguments.settings().get(Options.STRICT);
      Consumer<Rejection> refuse = bad -> Intake.of(1, List.of(bad), 0).check(name, true);
      MatchRun run =
          new MatchRun(
              screen, reader::next, arguments.settings().threads(), strict ? refuse : skipped);
      run.write(report, table, delimiter);
      run.intake().check(name, strict);
      return new MatchSummary(screen.size(), run.intake(), run.isCapped(), reader.warnings());
    }
  }
}

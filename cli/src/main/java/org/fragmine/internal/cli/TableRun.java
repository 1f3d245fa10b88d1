package org.fragmine.internal.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.fragmine.internal.mine.Advice;
import org.fragmine.internal.mine.Layout;
import org.fragmine.internal.mine.Pipeline;
import org.fragmine.internal.mine.Plan;
import org.fragmine.internal.mine.Result;
import org.fragmine.internal.mine.Source;
import org.fragmine.internal.option.Options;
import org.fragmine.internal.read.Columns;
import org.fragmine.internal.table.Census;
import org.fragmine.internal.write.MembersWriter;
import org.fragmine.internal.write.RejectedWriter;
import org.fragmine.internal.write.RowWriter;
import org.fragmine.internal.write.TableFormat;
import org.jspecify.annotations.Nullable;

/** What the commands that make a fragment table share: read, run, write, and say what happened. */
final class TableRun {
  static final String INPUT_HELP =
      "SMILES, CSV, TSV, XLSX, SDF or gSpan graphs, gzipped or not; - is standard input.";

  private final Arguments arguments;
  private final Terminal terminal;
  private final TableFormat format;

  TableRun(Arguments arguments, Terminal terminal) {
    this.arguments = arguments;
    this.terminal = terminal;
    String name = arguments.value("-o");
    format = name == null ? TableFormat.CSV : TableFormat.of(Arguments.path(name));
  }

  static void describeOutputs(Syntax syntax) {
    syntax
        .section("Output")
        .flag(
            "FILE",
            "The table, as .csv, .tsv, .sdf or .gspan, or a report as .html. Default: CSV on standard output.",
            "-o",
            "--output")
        .flag("FILE", "Which molecules contain which fragment, as CSV.", "--members")
        .flag("FILE", "The records that were skipped, and why, as CSV.", "--rejected")
        .flag("", "Print what the search made and pruned, on standard error.", "--stats");
  }

  /** Mines the first parameter, and returns the exit code. */
  int run(Plan plan) throws IOException {
    String input = arguments.parameter(0);
    plan.core();
    Result result;
    try (Outputs outputs = new Outputs(terminal, input)) {
      OutputStream table = outputs.open(arguments.value("-o"));
      OutputStream members = outputs.openIfNamed(arguments.value("--members"));
      RejectedWriter rejected = outputs.rejected(arguments.value("--rejected"));
      Columns columns = arguments.columns();
      Source source =
          Source.read(
              terminal.open(input, columns), Terminal.nameOf(input), columns.classColumn() != null);
      format.check(source);
      result = mine(plan, source, table, members);
      result.rejected().forEach(rejected);
      rejected.flush();
      outputs.commit();
    }
    return report(result, arguments, terminal);
  }

  /** Prints the warnings, the counters and the summary, and returns the exit code. */
  static int report(Result result, Arguments arguments, Terminal terminal) {
    result.warnings().forEach(terminal::warn);
    if (result.rejected().size() > 1 && !arguments.has("--rejected")) {
      terminal.say("To list the skipped records, add --rejected FILE.");
    }
    if (arguments.has("--stats")) {
      result.counters().forEach((name, count) -> terminal.say(name + ": " + count));
    }
    Census census = result.census();
    terminal.say(
        Advice.count(result.found(), "fragment")
            + " from "
            + Advice.count(
                census.total(), result.layout().source().isGraphs() ? "graph" : "molecule")
            + (result.layout().plan().hasClasses()
                ? " (" + Advice.grouped(census.focus()) + " in the focus)"
                : "")
            + " in "
            + terminal.elapsed());
    return result.limit() == null ? Command.COMPLETE : Command.CUT_OFF;
  }

  private Result mine(Plan plan, Source source, OutputStream table, @Nullable OutputStream members)
      throws IOException {
    Pipeline pipeline =
        new Pipeline(plan)
            .monitor(terminal)
            .keepGraphs(format.needsGraphs())
            .keepMembers(members != null || format.needsMembers());
    if (format.streams() && plan.settings().get(Options.ORDER).equals("search")) {
      try (RowStream stream = new RowStream(layout -> writers(layout, table, members))) {
        return pipeline.streamTo(stream::open).run(source);
      }
    }
    Result result = pipeline.run(source);
    format.write(result, table);
    if (members != null) {
      TableFormat.writeRows(result, new MembersWriter(result.layout(), members));
    }
    return result;
  }

  private List<RowWriter> writers(Layout layout, OutputStream table, @Nullable OutputStream members)
      throws IOException {
    RowWriter rows = format.open(layout, table);
    return members == null ? List.of(rows) : List.of(rows, new MembersWriter(layout, members));
  }
}

package org.fragmine.internal.cli;

import java.io.IOException;
import java.io.OutputStream;
import org.fragmine.internal.filter.TableFilter;
import org.fragmine.internal.filter.Verdicts;
import org.fragmine.internal.fragments.FragmentRows;
import org.fragmine.internal.mine.Advice;
import org.fragmine.internal.option.Options;
import org.fragmine.internal.option.Types;
import org.fragmine.internal.write.RejectedWriter;

/** {@code fragmine filter}. */
final class FilterCommand implements Command {
  private enum Report {
    CLOSED,
    MAXIMAL
  }

  @Override
  public void describe(Syntax syntax) {
    FragmentInput.describe(syntax);
    syntax
        .option(Options.SUPPORT_COLUMN)
        .section("Output")
        .flag(
            "closed|maximal",
            "Closed drops a row if a larger fragment of the table contains it and has the same"
                + " supports; maximal, if any does. Default: closed.",
            "--report")
        .flag(
            "FILE",
            "The kept rows, as .csv or .tsv. Default: CSV on standard output.",
            "-o",
            "--output")
        .flag("FILE", "The dropped rows, each with the fragment that absorbs it.", "--absorbed")
        .flag("FILE", "The rows that cannot be read or compared, and why, as CSV.", "--rejected")
        .section("Run")
        .option(Options.THREADS)
        .option(Options.STRICT)
        .example(
            "Keep the maximal fragments, and see where the others went",
            "fragmine filter fragments.csv --report maximal --absorbed absorbed.csv")
        .example(
            "Another tool's table",
            "fragmine filter other.tsv --fragment-column pattern --support-column actives,inactives");
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) throws IOException {
    Report report = arguments.choice("--report", Report.CLOSED);
    char delimiter = FragmentInput.delimiterOf(arguments.value("-o"));
    char absorbedDelimiter = FragmentInput.delimiterOf(arguments.value("--absorbed"));
    try (Outputs outputs = new Outputs(terminal, arguments.parameter(0))) {
      OutputStream kept = outputs.open(arguments.value("-o"));
      OutputStream absorbed = outputs.openIfNamed(arguments.value("--absorbed"));
      RejectedWriter rejected = outputs.rejected(arguments.value("--rejected"));
      FragmentRows rows = FragmentInput.read(arguments, terminal);
      Verdicts verdicts =
          TableFilter.run(rows, report == Report.CLOSED, arguments.settings().threads());
      if (arguments.settings().get(Options.STRICT)) {
        rows.refuse(verdicts.rejected());
      }
      verdicts.writeKept(kept, delimiter);
      if (absorbed != null) {
        verdicts.writeAbsorbed(absorbed, absorbedDelimiter);
      }
      verdicts.rejected().forEach(rejected);
      rejected.flush();
      outputs.commit();
      verdicts.warnings().forEach(terminal::warn);
      if (verdicts.rejected().size() > 1 && !arguments.has("--rejected")) {
        terminal.say("To list the rows that were set aside, add --rejected FILE.");
      }
      terminal.say(
          Advice.count(verdicts.kept().length, Types.word(report) + " fragment")
              + " of "
              + Advice.grouped(rows.size())
              + " in "
              + terminal.elapsed());
    }
    return COMPLETE;
  }
}

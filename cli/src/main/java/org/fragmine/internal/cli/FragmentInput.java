package org.fragmine.internal.cli;

import java.util.List;
import org.fragmine.internal.fragments.Choices;
import org.fragmine.internal.fragments.FragmentRows;
import org.fragmine.internal.fragments.Sheet;
import org.fragmine.internal.option.Options;
import org.fragmine.internal.option.Settings;
import org.fragmine.internal.write.TableFormat;
import org.jspecify.annotations.Nullable;

/** The parameter FRAGMENTS of {@code filter} and {@code match}, and the flags that go with it. */
final class FragmentInput {
  private FragmentInput() {}

  static void describe(Syntax syntax) {
    syntax
        .parameter(
            "FRAGMENTS",
            "A table from 'fragmine mine', or any table or list of SMARTS or SMILES; - is standard"
                + " input.")
        .section("Fragment table")
        .option(Options.FRAGMENT_COLUMN)
        .option(Options.FRAGMENT_ID_COLUMN)
        .option(Options.NOTATION)
        .option(Options.MATCHING);
  }

  /** Reads the first parameter. */
  static FragmentRows read(Arguments arguments, Terminal terminal) {
    String name = arguments.parameter(0);
    return rows(
        name.equals(Arguments.STANDARD_STREAM)
            ? Sheet.read(terminal.in(), Terminal.nameOf(name))
            : Sheet.read(Arguments.path(name)),
        arguments);
  }

  /** Gives a table's columns the meanings that the flags say. */
  static FragmentRows rows(Sheet sheet, Arguments arguments) {
    Settings settings = arguments.settings();
    String supports = settings.find(Options.SUPPORT_COLUMN);
    Choices choices =
        new Choices(
            settings.find(Options.FRAGMENT_COLUMN),
            settings.find(Options.NOTATION),
            settings.find(Options.FRAGMENT_ID_COLUMN),
            supports == null ? List.of() : List.of(supports.split(",", -1)),
            settings.get(Options.MATCHING, ""));
    return new FragmentRows(sheet, choices);
  }

  /** Returns the delimiter of an output; on standard output it is the comma. */
  static char delimiterOf(@Nullable String output) {
    return output == null ? ',' : TableFormat.delimiterOf(Arguments.path(output));
  }
}

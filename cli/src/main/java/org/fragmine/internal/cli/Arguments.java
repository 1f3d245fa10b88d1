package org.fragmine.internal.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.fragmine.FragmineException;
import org.fragmine.internal.option.Option;
import org.fragmine.internal.option.Options;
import org.fragmine.internal.option.Settings;
import org.fragmine.internal.option.Types;
import org.fragmine.internal.read.Columns;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParseResult;

/** What the user typed after a subcommand. */
final class Arguments {
  /** The file name that stands for standard input or output. */
  static final String STANDARD_STREAM = "-";

  private final ParseResult parsed;
  private final List<Option<?>> options;

  Arguments(ParseResult parsed, List<Option<?>> options) {
    this.parsed = parsed;
    this.options = options;
  }

  String parameter(int index) {
    return parsed.matchedPositionalValue(index, "");
  }

  boolean has(String flag) {
    return parsed.hasMatchedOption(flag);
  }

  @Nullable String value(String flag) {
    return has(flag) ? parsed.matchedOption(flag).getValue().toString() : null;
  }

  /** Returns the constant that a flag of the command line alone names. */
  <E extends Enum<E>> E choice(String flag, E fallback) {
    String text = value(flag);
    try {
      return text == null
          ? fallback
          : Types.choice(fallback.getDeclaringClass()).parser().apply(text);
    } catch (FragmineException e) {
      throw new FragmineException(flag + ": " + e.getMessage(), e);
    }
  }

  /** Returns the values of the options from the table, each of them checked. */
  Settings settings() {
    Settings settings = Settings.DEFAULTS;
    for (Option<?> option : options) {
      settings = has(option.flag()) ? settings.with(option, value(option.flag())) : settings;
    }
    return settings;
  }

  Columns columns() {
    return new Columns(
        value(Options.STRUCTURE_COLUMN.flag()),
        value(Options.ID_COLUMN.flag()),
        value(Options.CLASS_COLUMN.flag()));
  }

  boolean asksForHelp() {
    return parsed.isUsageHelpRequested();
  }

  /** Returns the path of a file name. */
  static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new FragmineException(
          "'" + name + "' is no file name here: " + e.getReason() + ". Choose another.", e);
    }
  }
}

package org.fragmine.internal.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fragmine.FragmineException;
import org.fragmine.internal.option.Option;
import org.fragmine.internal.option.Options;
import org.fragmine.internal.option.Settings;
import org.fragmine.internal.option.Types;
import org.fragmine.internal.read.Columns;
import org.jspecify.annotations.Nullable;

/** What the user typed after a subcommand. */
final class Arguments {
  /** The file name that stands for standard input or output. */
  static final String STANDARD_STREAM = "-";

  private final List<String> parameters;
  private final Map<String, String> values;
  private final List<Option<?>> options;

  /** Takes each flag's value under all of its names. */
  Arguments(List<String> parameters, Map<String, String> values, List<Option<?>> options) {
    this.parameters = parameters;
    this.values = values;
    this.options = options;
  }

  String parameter(int index) {
    return parameters.get(index);
  }

  boolean has(String flag) {
    return values.containsKey(flag);
  }

  @Nullable String value(String flag) {
    return values.get(flag);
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

package org.fragmine.internal.cli;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fragmine.FragmineException;
import org.fragmine.internal.option.Option;
import org.fragmine.internal.option.Options;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * What a subcommand takes. It is built by calls and not from annotations, so that the table of
 * options stays the only definition, and no reflection delays the start.
 */
final class Syntax {
  private static final int WIDTH = 100;

  private final CommandSpec spec = CommandSpec.create();
  private final List<Option<?>> options = new ArrayList<>();
  private final Map<String, List<OptionSpec>> sections = new LinkedHashMap<>();
  private final List<String> examples = new ArrayList<>();
  private String heading = "Options";

  Syntax(String name, String summary) {
    spec.name("fragmine " + name).usageMessage().description(summary);
    spec.addOption(OptionSpec.builder("-h", "--help").usageHelp(true).hidden(true).build());
  }

  /** Adds a required parameter, after those added before. */
  Syntax parameter(String label, String help) {
    spec.addPositional(
        PositionalParamSpec.builder()
            .index(Integer.toString(spec.positionalParameters().size()))
            .paramLabel(label)
            .type(String.class)
            .required(true)
            .description(escape(help))
            .build());
    return this;
  }

  /** Starts a section of the help, for the flags that follow. */
  Syntax section(String title) {
    heading = title;
    return this;
  }

  /** Adds groups of the table of options, each as a section. */
  Syntax groups(Options.Group... groups) {
    for (Options.Group group : groups) {
      section(group.name().charAt(0) + group.name().substring(1).toLowerCase(Locale.ROOT));
      Options.of(group).forEach(this::option);
    }
    return this;
  }

  /** Adds an option of the table, which {@link Arguments#settings} then has. */
  Syntax option(Option<?> option) {
    options.add(option);
    boolean showsDefault = option.defaultText() != null && !option.isSwitch();
    String help = option.help() + (showsDefault ? " Default: " + option.defaultText() + "." : "");
    return flag(option.type().syntax(), help, option.flag());
  }

  /** Adds a flag of the command line alone. With an empty label it is a switch. */
  Syntax flag(String label, String help, String... names) {
    OptionSpec.Builder flag = OptionSpec.builder(names).description(escape(help));
    OptionSpec built =
        label.isEmpty()
            ? flag.type(boolean.class).build()
            : flag.type(String.class).paramLabel(label).build();
    spec.addOption(built);
    sections.computeIfAbsent(heading, title -> new ArrayList<>()).add(built);
    return this;
  }

  /** Adds a call to the end of the help, under a line that says what it does. */
  Syntax example(String purpose, String call) {
    examples.add("  # " + purpose + "\n  " + call + "\n");
    return this;
  }

  Arguments parse(String[] words) {
    // A leading @ is part of a file's name, and a repeated flag is a way to override a script's.
    CommandLine parser =
        new CommandLine(spec)
            .setExpandAtFiles(false)
            .setOverwrittenOptionsAllowed(true)
            .setPosixClusteredShortOptionsAllowed(false);
    try {
      return new Arguments(parser.parseArgs(words), options);
    } catch (ParameterException e) {
      String hint = "See '" + spec.name() + " --help'.";
      if (e instanceof UnmatchedArgumentException unknown && unknown.isUnknownOption()) {
        List<String> near = unknown.getSuggestions();
        hint = near.isEmpty() ? hint : "Did you mean " + String.join(" or ", near) + "? " + hint;
      }
      throw new FragmineException(e.getMessage() + ". " + hint, e);
    }
  }

  void printHelp(PrintStream out) {
    spec.parser().separator(" ");
    spec.usageMessage().width(WIDTH).longOptionsMaxWidth(32).abbreviateSynopsis(true);
    CommandLine.Help help = new CommandLine.Help(spec);
    out.print("Usage: " + help.abbreviatedSynopsis() + help.description());
    out.print("\n" + help.parameterList());
    sections.forEach(
        (title, flags) -> {
          CommandLine.Help.Layout layout = help.createDefaultLayout();
          layout.addAllOptions(flags, help.parameterLabelRenderer());
          out.print("\n" + title + ":\n" + layout);
        });
    if (!examples.isEmpty()) {
      out.print("\nExamples:\n" + String.join("\n", examples));
    }
  }

  private static String escape(String help) {
    return help.replace("%", "%%");
  }
}

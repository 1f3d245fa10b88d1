package org.fragmine.internal.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fragmine.FragmineException;
import org.fragmine.internal.option.Option;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** A {@link Syntax} in picocli's terms: every spelling of a call, its mistakes, and the help. */
final class FullParser {
  private static final int WIDTH = 100;

  private final CommandSpec spec = CommandSpec.create();
  private final Map<String, List<OptionSpec>> sections = new LinkedHashMap<>();

  FullParser(String name, String summary, List<Syntax.Item> parameters, List<Syntax.Item> flags) {
    spec.name("fragmine " + name).usageMessage().description(summary);
    spec.addOption(OptionSpec.builder("-h", "--help").usageHelp(true).hidden(true).build());
    for (Syntax.Item parameter : parameters) {
      spec.addPositional(
          PositionalParamSpec.builder()
              .index(Integer.toString(spec.positionalParameters().size()))
              .paramLabel(parameter.label())
              .type(String.class)
              .required(true)
              .description(description(parameter))
              .build());
    }
    for (Syntax.Item flag : flags) {
      OptionSpec.Builder option =
          OptionSpec.builder(flag.names().toArray(new String[0])).description(description(flag));
      OptionSpec built =
          flag.label().isEmpty()
              ? option.type(boolean.class).build()
              : option.type(String.class).paramLabel(flag.label()).build();
      spec.addOption(built);
      sections.computeIfAbsent(flag.section(), title -> new ArrayList<>()).add(built);
    }
  }

  /** Returns what the words say, or null if they ask for help. */
  @Nullable Arguments parse(String[] words, List<Option<?>> options) {
    ParseResult parsed = match(words);
    if (parsed.isUsageHelpRequested()) {
      return null;
    }
    List<String> parameters = new ArrayList<>();
    parsed.matchedPositionals().forEach(parameter -> parameters.add(parameter.getValue()));
    Map<String, String> values = new HashMap<>();
    for (OptionSpec option : parsed.matchedOptions()) {
      for (String name : option.names()) {
        values.put(name, option.getValue().toString());
      }
    }
    return new Arguments(parameters, values, options);
  }

  String help() {
    spec.parser().separator(" ");
    spec.usageMessage().width(WIDTH).longOptionsMaxWidth(32).abbreviateSynopsis(true);
    CommandLine.Help help = new CommandLine.Help(spec);
    StringBuilder text = new StringBuilder("Usage: ").append(help.abbreviatedSynopsis());
    text.append(help.description()).append('\n').append(help.parameterList());
    sections.forEach(
        (title, flags) -> {
          CommandLine.Help.Layout layout = help.createDefaultLayout();
          layout.addAllOptions(flags, help.parameterLabelRenderer());
          text.append('\n').append(title).append(":\n").append(layout);
        });
    return text.toString();
  }

  private ParseResult match(String[] words) {
    // A leading @ is part of a file's name, and a repeated flag is a way to override a script's.
    CommandLine parser =
        new CommandLine(spec)
            .setExpandAtFiles(false)
            .setOverwrittenOptionsAllowed(true)
            .setPosixClusteredShortOptionsAllowed(false);
    try {
      return parser.parseArgs(words);
    } catch (ParameterException e) {
      String hint = "See '" + spec.name() + " --help'.";
      if (e instanceof UnmatchedArgumentException unknown && unknown.isUnknownOption()) {
        List<String> near = unknown.getSuggestions();
        hint = near.isEmpty() ? hint : "Did you mean " + String.join(" or ", near) + "? " + hint;
      }
      throw new FragmineException(e.getMessage() + ". " + hint, e);
    }
  }

  private static String description(Syntax.Item item) {
    return item.help().replace("%", "%%");
  }
}

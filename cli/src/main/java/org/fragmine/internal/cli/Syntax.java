package org.fragmine.internal.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fragmine.internal.option.Option;
import org.fragmine.internal.option.Options;
import org.jspecify.annotations.Nullable;

/**
 * What a subcommand takes. It is built by calls and not from annotations, so that the table of
 * options stays the only definition.
 */
final class Syntax {
  /** A flag or, with no names, a parameter. A switch has an empty label. */
  record Item(List<String> names, String label, String help, String section) {}

  private final String name;
  private final String summary;
  private final List<Item> parameters = new ArrayList<>();
  private final List<Item> flags = new ArrayList<>();
  private final Map<String, Item> flagsByName = new HashMap<>();
  private final List<Option<?>> options = new ArrayList<>();
  private final List<String> examples = new ArrayList<>();
  private String heading = "Options";

  Syntax(String name, String summary) {
    this.name = name;
    this.summary = summary;
  }

  /** Adds a required parameter, after those added before. */
  Syntax parameter(String label, String help) {
    parameters.add(new Item(List.of(), label, help, ""));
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
    Item flag = new Item(List.of(names), label, help, heading);
    flags.add(flag);
    for (String each : names) {
      flagsByName.put(each, flag);
    }
    return this;
  }

  /** Adds a call to the end of the help, under a line that says what it does. */
  Syntax example(String purpose, String call) {
    examples.add("  # " + purpose + "\n  " + call + "\n");
    return this;
  }

  /** Returns what the words say, or null if they ask for help. */
  @Nullable Arguments parse(String[] words) {
    Arguments plain = parsePlain(words);
    return plain != null ? plain : fullParser().parse(words, options);
  }

  String help() {
    String calls = examples.isEmpty() ? "" : "\nExamples:\n" + String.join("\n", examples);
    return fullParser().help() + calls;
  }

  private FullParser fullParser() {
    return new FullParser(name, summary, parameters, flags);
  }

  /**
   * Reads a call that has only the parameters and known flags, each followed by its value. Loading
   * picocli takes nearly as long as the rest of a small run, since its classes are too old to be
   * archived; so it is left for help, mistakes and other spellings.
   */
  private @Nullable Arguments parsePlain(String[] words) {
    List<String> positional = new ArrayList<>();
    Map<String, String> values = new HashMap<>();
    for (int i = 0; i < words.length; i++) {
      Item flag = flagsByName.get(words[i]);
      boolean valueFollows = i + 1 < words.length && isPlain(words[i + 1]);
      if (isPlain(words[i])) {
        positional.add(words[i]);
      } else if (flag != null && (flag.label().isEmpty() || valueFollows)) {
        String value = flag.label().isEmpty() ? "true" : words[++i];
        for (String each : flag.names()) {
          values.put(each, value);
        }
      } else {
        return null;
      }
    }
    boolean complete = positional.size() == parameters.size();
    return complete ? new Arguments(positional, values, options) : null;
  }

  private static boolean isPlain(String word) {
    return !word.startsWith("-") || word.equals(Arguments.STANDARD_STREAM);
  }
}

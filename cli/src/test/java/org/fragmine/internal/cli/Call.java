package org.fragmine.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A finished call of the command line, in this process. */
record Call(int exit, String out, String err) {
  static final Path EXAMPLES = Path.of(System.getProperty("fragmine.root"), "examples");

  /** Runs a command. Strings are split at spaces; any other argument, such as a path, is not. */
  static Call run(Object... arguments) {
    return withInput("", arguments);
  }

  static Call withInput(String input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            out,
            new PrintStream(err, true, UTF_8),
            false);
    int exit = Main.run(words(arguments).toArray(new String[0]), terminal);
    return new Call(exit, out.toString(UTF_8), err.toString(UTF_8));
  }

  static List<String> words(Object... arguments) {
    List<String> words = new ArrayList<>();
    for (Object argument : arguments) {
      words.addAll(
          argument instanceof String text
              ? List.of(text.split(" +"))
              : List.of(argument.toString()));
    }
    return words;
  }

  /** Returns a column of the CSV on standard output, which has no quoted cells. */
  List<String> column(String name) {
    int index = List.of(out.lines().findFirst().orElseThrow().split(",")).indexOf(name);
    return out.lines().skip(1).map(line -> line.split(",", -1)[index]).toList();
  }
}

package org.fragmine.internal.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.fragmine.FragmineException;
import org.fragmine.internal.mine.Advice;

/** The {@code fragmine} command: picks the subcommand and turns failures into exit codes. */
public final class Main {
  private record Entry(String name, String summary, Supplier<Command> command) {}

  private static final List<Entry> COMMANDS =
      List.of(
          new Entry("mine", "Find the fragments that molecules share.", MineCommand::new),
          new Entry(
              "filter",
              "Keep the closed or maximal rows of a table of fragments.",
              FilterCommand::new),
          new Entry("match", "Find a table's fragments in molecules.", MatchCommand::new),
          new Entry(
              "compress",
              "Find the few fragments that describe molecules most briefly.",
              CompressCommand::new),
          new Entry("code", "Print a molecule's canonical code word.", CodeCommand::new));

  private Main() {}

  /** Runs a command and exits. The launcher tells whether standard error is a terminal. */
  public static void main(String[] words) {
    boolean interactive = Boolean.getBoolean("fragmine.terminal");
    FileOutputStream out = new FileOutputStream(FileDescriptor.out);
    int code = run(words, new Terminal(System.in, out, System.err, interactive));
    // A cluster manager takes any exit for a failure.
    if (code != Command.COMPLETE || !SparkRun.isSubmitted()) {
      System.exit(code);
    }
  }

  static int run(String[] words, Terminal terminal) {
    try {
      return dispatch(words, terminal);
    } catch (Terminal.ClosedPipe e) {
      return Command.COMPLETE;
    } catch (CancellationException e) {
      return Command.INTERRUPTED;
    } catch (FragmineException e) {
      terminal.say("Error: " + e.getMessage());
    } catch (IOException | UncheckedIOException e) {
      terminal.say("Error: " + e.getMessage() + ". Check the files and the disk.");
    } catch (OutOfMemoryError e) {
      terminal.say("Error: Memory ran out. Use a smaller input, or " + Advice.moreMemory() + ".");
    }
    return Command.WRONG_USE;
  }

  private static int dispatch(String[] words, Terminal terminal) throws IOException {
    PrintStream out = new PrintStream(terminal.out(), true, StandardCharsets.UTF_8);
    if (words.length == 0) {
      terminal.say(overview());
      return Command.WRONG_USE;
    }
    if (words[0].equals("--version") || words[0].equals("-V")) {
      out.println("fragmine " + Main.class.getPackage().getImplementationVersion());
      return Command.COMPLETE;
    }
    if (List.of("help", "--help", "-h").contains(words[0])) {
      if (words.length > 1) {
        return dispatch(new String[] {words[1], "--help"}, terminal);
      }
      out.println(overview());
      return Command.COMPLETE;
    }
    Entry entry = find(words[0]);
    Command command = entry.command().get();
    Syntax syntax = new Syntax(entry.name(), entry.summary());
    command.describe(syntax);
    Arguments arguments = syntax.parse(Arrays.copyOfRange(words, 1, words.length));
    if (arguments == null) {
      out.print(syntax.help());
      return Command.COMPLETE;
    }
    return command.run(arguments, terminal);
  }

  private static Entry find(String name) {
    for (Entry entry : COMMANDS) {
      if (entry.name().equals(name)) {
        return entry;
      }
    }
    String names = String.join(", ", COMMANDS.stream().map(Entry::name).toList());
    throw new FragmineException(
        "There is no command '" + name + "'. Start with one of: " + names + ".");
  }

  private static String overview() {
    StringBuilder commands = new StringBuilder();
    for (Entry entry : COMMANDS) {
      commands.append(String.format("  %-10s%s%n", entry.name(), entry.summary()));
    }
    return """
        Usage: fragmine COMMAND [OPTIONS]
        Finds the fragments common to a table of molecules, or to its actives alone.

        Commands:
        %s
        Example:
          fragmine mine examples/drugs.smi --rings 3-8 --min-support 4

        'fragmine COMMAND --help' lists a command's options. 'fragmine --version' tells the release.
        Exit codes: 0 complete, 2 wrong call or unusable input, 3 cut off by a limit.\
        """
        .formatted(commands);
  }
}

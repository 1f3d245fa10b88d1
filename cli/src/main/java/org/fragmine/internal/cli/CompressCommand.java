package org.fragmine.internal.cli;

import java.io.IOException;
import org.fragmine.internal.mine.Compression;
import org.fragmine.internal.option.Options;
import org.fragmine.internal.option.Options.Group;

/** {@code fragmine compress}. */
final class CompressCommand implements Command {
  @Override
  public void describe(Syntax syntax) {
    syntax
        .parameter("INPUT", TableRun.INPUT_HELP)
        .groups(Group.COMPRESSION)
        .section("Fragments")
        .option(Options.RINGS)
        .option(Compression.MIN_SUPPORT)
        .option(Options.MIN_ATOMS)
        .option(Options.MAX_ATOMS)
        .option(Options.MAX_BONDS)
        .groups(Group.INPUT)
        .option(Options.FOCUS)
        .groups(Group.MATCHING);
    TableRun.describeOutputs(syntax);
    syntax
        .section("Run")
        .option(Options.THREADS)
        .option(Options.TIME_LIMIT)
        .option(Options.STRICT)
        .example(
            "The three fragments with whole rings that describe the drugs most briefly",
            "fragmine compress examples/drugs.smi --rings 3-8")
        .example(
            "Five building blocks of 8 or more atoms, each found in what the others leave",
            "fragmine compress examples/drugs.smi --rings 3-8 --min-atoms 8 --rounds 5 --results 1");
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) throws IOException {
    return new TableRun(arguments, terminal).run(Compression.plan(arguments.settings()));
  }
}

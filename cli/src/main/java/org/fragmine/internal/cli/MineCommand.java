package org.fragmine.internal.cli;

import java.io.IOException;
import org.fragmine.internal.mine.Plan;
import org.fragmine.internal.option.Options.Group;

/** {@code fragmine mine}. */
final class MineCommand implements Command {
  @Override
  public void describe(Syntax syntax) {
    syntax.parameter("INPUT", TableRun.INPUT_HELP);
    syntax.groups(Group.FRAGMENTS, Group.INPUT, Group.CLASSES, Group.RANKING, Group.MATCHING);
    TableRun.describeOutputs(syntax);
    SparkRun.describe(syntax.groups(Group.RUN, Group.ALGORITHM));
    syntax
        .example(
            "Closed fragments with whole rings, in at least 4 molecules",
            "fragmine mine examples/drugs.smi --rings 3-8 --min-support 4")
        .example(
            "What the antibacterials have and the other drugs lack",
            "fragmine mine examples/drugs.csv --rings 3-8 --class-column class --focus"
                + " antibacterial \\\n      --min-support 25% --max-complement-support 0")
        .example(
            "The 20 fragments that best tell the antibacterials apart, as a page with pictures",
            "fragmine mine examples/drugs.csv --rings 3-8 --class-column class --focus"
                + " antibacterial \\\n      --top 20 -o report.html")
        .example(
            "Skeletons around a sulfonamide, and which molecules have each",
            "fragmine mine examples/drugs.smi --core 'NS(=O)=O' --min-support 2 \\\n"
                + "      -o fragments.sdf --members members.csv");
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) throws IOException {
    if (SparkRun.isAskedFor(arguments)) {
      return new SparkRun(arguments, terminal).mine();
    }
    return new TableRun(arguments, terminal).run(Plan.of(arguments.settings()));
  }
}

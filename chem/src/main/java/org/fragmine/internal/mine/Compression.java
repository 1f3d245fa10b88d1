package org.fragmine.internal.mine;

import java.util.ArrayList;
import java.util.List;
import org.fragmine.Column;
import org.fragmine.FragmineException;
import org.fragmine.internal.compress.Subdue;
import org.fragmine.internal.option.Option;
import org.fragmine.internal.option.Options;
import org.fragmine.internal.option.Settings;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.table.Census;
import org.fragmine.internal.table.Field;

/** Fills the table with the fragments that compress the molecules best, round by round. */
public final class Compression implements Method {
  /** A rare fragment saves few bits anyway, so compression needs no threshold. */
  public static final Option<?> MIN_SUPPORT =
      new Option<>(
          Options.MIN_SUPPORT.name(),
          Options.MIN_SUPPORT.label(),
          Options.MIN_SUPPORT.type(),
          "1",
          "The fewest (focus) molecules with an instance of a fragment.");

  private Compression() {}

  /** Returns the plan of a compression, or throws if an option is one for mining alone. */
  public static Plan plan(Settings settings) {
    List<Option<?>> foreign =
        new ArrayList<>(
            List.of(Options.REPORT, Options.CORE, Options.MAX_COMPLEMENT_SUPPORT, Options.ORDER));
    foreign.addAll(Options.of(Options.Group.RANKING));
    foreign.addAll(Options.of(Options.Group.ALGORITHM));
    for (Option<?> option : foreign) {
      if (settings.changes(option)) {
        throw new FragmineException(
            option.flag()
                + " does not apply to compression, which follows only the fragments that save the"
                + " most bits. Leave it out, or mine instead.");
      }
    }
    String minSupport =
        settings.given().getOrDefault(MIN_SUPPORT.name(), MIN_SUPPORT.defaultText());
    return Plan.of(settings.with(MIN_SUPPORT, minSupport), new Compression());
  }

  @Override
  public void run(Job job) {
    Settings settings = job.settings();
    Subdue.Settings search =
        new Subdue.Settings(
            settings.get(Options.BEAM_WIDTH),
            settings.get(Options.RESULTS),
            settings.get(Options.ROUNDS));
    try {
      for (Subdue.Result result :
          Subdue.compress(job.database(), job.constraints(), search, job.control())) {
        job.rows()
            .add(
                result.fragment(),
                List.of(result.round(), result.instances(), result.compression()));
      }
    } catch (Subdue.TooManyRingsException e) {
      throw new FragmineException(
          "--rings "
              + job.constraints().rings()
              + " gives a molecule too many rings to try one by one. Lower the largest ring size.",
          e);
    }
  }

  @Override
  public List<Field> fields(Census census) {
    return List.of(
        Field.extra("round", Column.Type.INTEGER, 0),
        Field.extra("instances", Column.Type.INTEGER, 1),
        Field.extra("compression", Column.Type.DECIMAL, 2));
  }

  @Override
  public boolean ranksRows() {
    return true;
  }

  @Override
  public String explainEmpty(Settings settings, Constraints constraints) {
    return "No fragment was found that occurs often enough to shorten the description."
        + " Give more molecules, loosen the limits, or raise --beam-width.";
  }
}

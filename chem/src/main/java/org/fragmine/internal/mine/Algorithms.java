package org.fragmine.internal.mine;

import java.util.List;
import java.util.Locale;
import org.fragmine.FragmineException;
import org.fragmine.internal.code.CanonicalForm;
import org.fragmine.internal.growth.GrowthMiner;
import org.fragmine.internal.levelwise.AgmMiner;
import org.fragmine.internal.levelwise.FsgMiner;
import org.fragmine.internal.option.Option;
import org.fragmine.internal.option.Options;
import org.fragmine.internal.option.Settings;
import org.fragmine.internal.papers.PaperMiner;
import org.fragmine.internal.papers.TooManyLabelsException;
import org.fragmine.internal.papers.Variant;
import org.fragmine.internal.papers.Variant.Duplicates;
import org.fragmine.internal.papers.Variant.PerfectPruning;
import org.fragmine.internal.papers.Variant.RingStrategy;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Miner;

/** Turns {@code --algorithm} and the options of the papers' methods into a miner. */
final class Algorithms {
  private static final String AUTO = "auto";

  private static final List<Option<String>> PAPER_OPTIONS =
      List.of(
          Options.RING_STRATEGY,
          Options.DUPLICATES,
          Options.SIBLING_PRUNING,
          Options.PERFECT_EXTENSIONS);

  private Algorithms() {}

  static Miner miner(Settings settings) {
    if (settings.changes(Options.RING_STRATEGY) && !settings.has(Options.RINGS)) {
      throw new FragmineException(
          "--ring-strategy is for ring mode. Add --rings 3-8, or set --ring-strategy to auto.");
    }
    String algorithm = settings.get(Options.ALGORITHM);
    for (Option<String> option : PAPER_OPTIONS) {
      if (settings.changes(option) && !List.of("moss", "gspan").contains(algorithm)) {
        if (!algorithm.equals(AUTO)) {
          throw new FragmineException(
              "%s is an option of moss and gspan, not of %s. Set it to auto, or change --algorithm."
                  .formatted(option.flag(), algorithm));
        }
        algorithm = "moss";
      }
    }
    return switch (algorithm) {
      case "moss" -> Papers.miner(CanonicalForm.BREADTH_FIRST, settings);
      case "gspan" -> Papers.miner(CanonicalForm.DEPTH_FIRST, settings);
      case "fsg" -> new FsgMiner();
      case "agm" -> new AgmMiner();
      default -> new GrowthMiner();
    };
  }

  /** A class of its own, which the default search never loads. */
  private static final class Papers {
    static Miner miner(CanonicalForm form, Settings settings) {
      // Refuses early what the options alone tell. A ranking may search under other constraints.
      variant(
          settings,
          Constraints.of(settings.get(Options.REPORT), 1)
              .withRings(settings.find(Options.RINGS))
              .withSize(
                  1,
                  settings.get(Options.MAX_ATOMS, Constraints.UNLIMITED),
                  settings.get(Options.MAX_BONDS, Constraints.UNLIMITED)));
      return (database, constraints, sink, control) -> {
        try {
          new PaperMiner(form, variant(settings, constraints))
              .mine(database, constraints, sink, control);
        } catch (TooManyLabelsException e) {
          throw new FragmineException(e.getMessage() + ". Use --algorithm auto.", e);
        }
      };
    }

    /** Fills in each option that is left at auto with the fastest value that suits the others. */
    private static Variant variant(Settings settings, Constraints constraints) {
      boolean repository =
          settings.get(Options.DUPLICATES).equals("repository")
              || settings.get(Options.RING_STRATEGY).equals("repository");
      boolean perfect = Variant.admitsPerfectPruning(constraints);
      Variant variant =
          new Variant(
              choice(
                  settings,
                  Options.DUPLICATES,
                  repository ? Duplicates.REPOSITORY : Duplicates.CANONICAL),
              !settings.get(Options.SIBLING_PRUNING).equals("off"),
              choice(
                  settings,
                  Options.PERFECT_EXTENSIONS,
                  perfect ? PerfectPruning.FULL : PerfectPruning.OFF),
              choice(
                  settings,
                  Options.RING_STRATEGY,
                  repository ? RingStrategy.REPOSITORY : RingStrategy.REORDER));
      Variant.Conflict conflict = variant.conflict(constraints).orElse(null);
      if (conflict != null) {
        throw new FragmineException(explain(conflict));
      }
      return variant;
    }

    private static <E extends Enum<E>> E choice(Settings settings, Option<String> option, E auto) {
      String word = settings.get(option);
      return word.equals(AUTO)
          ? auto
          : Enum.valueOf(auto.getDeclaringClass(), word.toUpperCase(Locale.ROOT));
    }

    private static String explain(Variant.Conflict conflict) {
      return switch (conflict) {
        case PERFECT_WITH_ALL ->
            "--perfect-extensions would lose fragments: it skips those that are not closed, and"
                + " --report all asks for them. Set it to off, or report closed fragments.";
        case PERFECT_WITH_SIZE_LIMIT ->
            "--perfect-extensions would lose fragments: one at the limit of --max-atoms or"
                + " --max-bonds is closed although it has a perfect extension. Set it to off, or"
                + " drop the limit.";
        case REORDER_WITH_REPOSITORY ->
            "--ring-strategy reorder with --duplicates repository would lose fragments: reordering"
                + " needs several code words of a fragment, and a repository keeps one. Set one of"
                + " them to auto.";
        case UNORDERED_RINGS_WITH_CANONICAL ->
            "--ring-strategy repository with --duplicates canonical would lose fragments: whole"
                + " rings do not come in the order of a canonical code word. Set one of them to"
                + " auto.";
      };
    }
  }
}

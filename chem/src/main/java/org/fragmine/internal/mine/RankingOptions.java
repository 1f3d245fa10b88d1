package org.fragmine.internal.mine;

import org.fragmine.FragmineException;
import org.fragmine.internal.option.Option;
import org.fragmine.internal.option.Options;
import org.fragmine.internal.option.Settings;
import org.fragmine.internal.search.Control;
import org.fragmine.internal.search.Database;
import org.fragmine.internal.search.ReportKind;
import org.fragmine.internal.stats.Correction;
import org.fragmine.internal.stats.Tarone;
import org.fragmine.internal.stats.WestfallYoung;

/** The options that rank, test and pick fragments, and how they must agree with the others. */
record RankingOptions(Settings settings) {
  /** The permutations may take this part of the heap. */
  private static final int HEAP_DIVISOR = 3;

  boolean tests() {
    return settings.has(Options.SIGNIFICANCE);
  }

  boolean cuts() {
    return settings.has(Options.TOP);
  }

  boolean covers() {
    return settings.has(Options.COVER);
  }

  /** Tells whether the search finds its own support threshold. */
  boolean findsThreshold() {
    return tests() || cuts();
  }

  Settings withoutDefaultSupport() {
    return findsThreshold() && !settings.has(Options.MIN_SUPPORT)
        ? settings.with(Options.MIN_SUPPORT, "1")
        : settings;
  }

  int top() {
    return settings.get(Options.TOP, Integer.MAX_VALUE);
  }

  int cover() {
    return settings.get(Options.COVER);
  }

  double minPrecision() {
    return settings.get(Options.MIN_PRECISION);
  }

  double alpha() {
    return settings.get(Options.ALPHA);
  }

  /** Throws unless the options agree. */
  void check() {
    needs(tests(), "--significance", Options.ALPHA);
    needs(permutes(), "--significance westfall-young", Options.PERMUTATIONS);
    needs(covers(), "--cover", Options.MIN_PRECISION);
    if (tests() && !settings.has(Options.FOCUS)) {
      throw new FragmineException("--significance needs classes. Add --class-column and --focus.");
    }
    if (findsThreshold() && settings.get(Options.REPORT) == ReportKind.MAXIMAL) {
      throw new FragmineException(
          (tests() ? "--significance" : "--top")
              + " finds its own support threshold, and which fragments are maximal depends on that. Use --report closed.");
    }
    if (permutes() && permutations() < WestfallYoung.fewestPermutations(alpha())) {
      throw new FragmineException(
          "With --permutations "
              + permutations()
              + " no adjusted p-value can be as low as --alpha. Give at least "
              + WestfallYoung.fewestPermutations(alpha())
              + " permutations.");
    }
  }

  Correction correction(Database database, Control control) {
    if (!permutes()) {
      return new Tarone(database, alpha());
    }
    if (WestfallYoung.bytes(database.size(), permutations())
        > Runtime.getRuntime().maxMemory() / HEAP_DIVISOR) {
      throw new FragmineException(
          "There is too little memory for "
              + Advice.count(permutations(), "permutation")
              + " of "
              + Advice.count(database.size(), "molecule")
              + ". Lower --permutations, or "
              + Advice.moreMemory()
              + ".");
    }
    return new WestfallYoung(
        database, alpha(), permutations(), settings.get(Options.RANDOM_SEED), control);
  }

  private boolean permutes() {
    return "westfall-young".equals(settings.find(Options.SIGNIFICANCE));
  }

  private int permutations() {
    return settings.get(Options.PERMUTATIONS);
  }

  private void needs(boolean present, String what, Option<?> dependant) {
    if (!present && settings.changes(dependant)) {
      throw new FragmineException(
          dependant.flag() + " has no effect without " + what + ". Add that, or leave it out.");
    }
  }
}

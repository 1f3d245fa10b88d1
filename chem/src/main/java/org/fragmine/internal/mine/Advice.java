package org.fragmine.internal.mine;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fragmine.FragmineException;
import org.fragmine.Limit;
import org.fragmine.internal.graph.RingLimitException;
import org.fragmine.internal.label.Matching;
import org.fragmine.internal.option.Option;
import org.fragmine.internal.option.Options;
import org.fragmine.internal.option.Settings;
import org.fragmine.internal.read.InputRecord;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.ReportKind;

/** What to tell a user whose run found nothing, too much, or bad records. */
public final class Advice {
  private Advice() {}

  /** Returns "1 fragment" or "1,204 fragments". */
  public static String count(long count, String noun) {
    return grouped(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns a number with commas. The JDK's formatter would cost each run 20 ms to load. */
  public static String grouped(long count) {
    StringBuilder digits = new StringBuilder(Long.toString(count));
    for (int at = digits.length() - 3; at > 0; at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  public static String moreMemory() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return "give Java more than its " + grouped(megabytes) + " MB (-Xmx)";
  }

  static String inputTooLarge(String name) {
    return "There is too little memory to hold "
        + name
        + ". Mine a sample, or "
        + moreMemory()
        + ".";
  }

  /** Returns the error for a record whose rings cannot be marked. */
  public static FragmineException ringsTooWide(
      Matching matching, InputRecord record, RingLimitException cause) {
    return new FragmineException(
        "--rings "
            + matching.rings()
            + " is too wide for line "
            + record.line()
            + " ("
            + record.id()
            + "), which has too many paths of that length to follow."
            + " Lower the largest ring size, or remove that record.",
        cause);
  }

  static String limit(Limit limit, Settings settings, int rows) {
    String cause =
        switch (limit) {
          case TIME -> "The search reached its time limit";
          case FRAGMENTS -> "The search reached its limit of fragments";
          case MEMORY -> "The search ran out of memory";
        };
    List<String> cures = new ArrayList<>(List.of("raise --min-support"));
    if (settings.get(Options.REPORT) == ReportKind.ALL) {
      cures.add("use --report closed");
    }
    if (!settings.has(Options.RINGS)) {
      cures.add("keep rings whole with --rings 3-8");
    }
    cures.add(settings.has(Options.MAX_BONDS) ? "lower --max-bonds" : "set --max-bonds");
    cures.add(
        switch (limit) {
          case TIME -> "raise --time-limit";
          case FRAGMENTS -> "raise --max-fragments";
          case MEMORY -> moreMemory();
        });
    return cause
        + ", so the result is incomplete: its "
        + count(rows, "row")
        + (rows == 1 ? " is" : " are")
        + " true, but not all. "
        + anyOf(cures);
  }

  static String empty(Settings settings, Constraints constraints) {
    List<String> cures = new ArrayList<>();
    if (constraints.minSupport() > 1) {
      cures.add("lower --min-support (now " + count(constraints.minSupport(), "molecule") + ")");
    }
    if (settings.has(Options.MAX_COMPLEMENT_SUPPORT)) {
      cures.add(
          "raise --max-complement-support (now "
              + count(constraints.maxComplementSupport(), "molecule")
              + ")");
    }
    for (Option<?> option : List.of(Options.MAX_ATOMS, Options.MAX_BONDS)) {
      if (settings.has(option)) {
        cures.add("raise " + option.flag());
      }
    }
    if (settings.has(Options.CORE)) {
      cures.add("choose a smaller --core (aromatic atoms are lower case)");
    }
    if (constraints.minVertices() > 2 || (cures.isEmpty() && constraints.minVertices() > 1)) {
      cures.add("lower --min-atoms");
    }
    return "No fragment meets the thresholds." + (cures.isEmpty() ? "" : " " + anyOf(cures));
  }

  /** Joins cures into a sentence: "Do this, do that, or do the other." */
  private static String anyOf(List<String> cures) {
    int last = cures.size() - 1;
    String text =
        (last == 0 ? "" : String.join(", ", cures.subList(0, last)) + ", or ") + cures.get(last);
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1) + ".";
  }
}

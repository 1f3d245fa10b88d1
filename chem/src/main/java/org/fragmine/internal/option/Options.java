package org.fragmine.internal.option;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fragmine.FragmineException;
import org.fragmine.Threshold;
import org.fragmine.internal.fragments.FragmentNotation;
import org.fragmine.internal.graph.RingRange;
import org.fragmine.internal.label.AtomProperty;
import org.fragmine.internal.label.ElementSet;
import org.fragmine.internal.molecule.AromaticityModel;
import org.fragmine.internal.read.Focus;
import org.fragmine.internal.search.ReportKind;
import org.jspecify.annotations.Nullable;

/**
 * The table of options. A constant here is at once a flag of the command line, under its group's
 * heading, and a name that {@code Query.with} takes.
 */
public final class Options {
  /** The sections of the help. */
  public enum Group {
    /** How to read a table. These belong to the molecules, not to a query. */
    INPUT,
    /** How to read a table of fragments, for {@code filter} and {@code match}. */
    FRAGMENT_TABLE,
    /** How Spark splits the molecules. It belongs to them too. */
    SPARK,
    FRAGMENTS,
    CLASSES,
    MATCHING,
    RANKING,
    RUN,
    ALGORITHM,
    /** Options of the {@code compress} command alone. */
    COMPRESSION
  }

  private static final List<Group> NO_QUERY =
      List.of(Group.INPUT, Group.FRAGMENT_TABLE, Group.SPARK);
  private static final Map<Option<?>, Group> GROUPS = new LinkedHashMap<>();

  public static final Option<String> STRUCTURE_COLUMN =
      in(Group.INPUT, "structure-column", "Structure column", Types.text("NAME"))
          .help("The column with the structures. Guessed when absent.");
  public static final Option<String> ID_COLUMN =
      in(Group.INPUT, "id-column", "Id column", Types.text("NAME"))
          .help("The column or SDF field with the ids. Guessed when absent.");
  public static final Option<String> CLASS_COLUMN =
      in(Group.INPUT, "class-column", "Class column", Types.text("NAME"))
          .help("The column or SDF field with the classes; goes with --focus.");

  public static final Option<String> FRAGMENT_COLUMN =
      in(Group.FRAGMENT_TABLE, "fragment-column", "Fragment column", Types.text("NAME"))
          .help("The column with the fragments. Guessed when absent.");
  public static final Option<String> FRAGMENT_ID_COLUMN =
      in(Group.FRAGMENT_TABLE, "fragment-id-column", "Fragment id column", Types.text("NAME"))
          .help("The column with their ids. Guessed when absent.");
  public static final Option<FragmentNotation> NOTATION =
      in(Group.FRAGMENT_TABLE, "notation", "Notation", Types.choice(FragmentNotation.class))
          .help("The language of the fragments. Guessed when absent.");
  public static final Option<String> MATCHING =
      in(Group.FRAGMENT_TABLE, "matching", "Matching options", Types.text("OPTIONS"))
          .help(
              "For a table without the column 'matching': how it was mined, as in 'atoms=element"
                  + " aromaticity=as-written'.");
  public static final Option<String> SUPPORT_COLUMN =
      in(Group.FRAGMENT_TABLE, "support-column", "Support columns", Types.text("NAME[,NAME]"))
          .help("The columns that must be equal. Default: those named like a support.");

  public static final Option<Integer> PARTITIONS =
      in(Group.SPARK, "partitions", "Partitions", Types.integer(1, 1_000_000))
          .help("The number of partitions. Default: one a core, or more for a large input.");

  public static final Option<Threshold> MIN_SUPPORT =
      in(Group.FRAGMENTS, "min-support", "Minimum support", Types.threshold())
          .byDefault("10%")
          .help("The fewest (focus) molecules that contain a fragment.");
  public static final Option<ReportKind> REPORT =
      in(Group.FRAGMENTS, "report", "Report", Types.choice(ReportKind.class))
          .byDefault("closed")
          .help(
              "Closed leaves out a fragment if a larger one is in the same molecules; maximal, if any"
                  + " larger one is frequent.");
  public static final Option<RingRange> RINGS =
      in(Group.FRAGMENTS, "rings", "Ring sizes", Types.ringRange())
          .help("Ring mode: take rings of A to B bonds whole or not at all. Try 3-8.");
  public static final Option<Integer> MIN_ATOMS =
      in(Group.FRAGMENTS, "min-atoms", "Minimum atoms", Types.integer(1))
          .byDefault("2")
          .help("The fewest atoms of a fragment.");
  public static final Option<Integer> MAX_ATOMS =
      in(Group.FRAGMENTS, "max-atoms", "Maximum atoms", Types.integer(1))
          .help("The most atoms of a fragment.");
  public static final Option<Integer> MAX_BONDS =
      in(Group.FRAGMENTS, "max-bonds", "Maximum bonds", Types.integer(0))
          .help("The most bonds of a fragment.");
  public static final Option<String> CORE =
      in(Group.FRAGMENTS, "core", "Core", Types.text("SMILES"))
          .help("Only fragments that contain this structure, which may be one atom.");

  public static final Option<Focus> FOCUS =
      in(Group.CLASSES, "focus", "Focus", new ValueType<>("VALUES", Focus::parse))
          .help("The class values of the molecules of interest: 1, or CA,CM, or '>=6.5'.");
  public static final Option<Threshold> MAX_COMPLEMENT_SUPPORT =
      in(Group.CLASSES, "max-complement-support", "Maximum complement support", Types.threshold())
          .help("The most molecules outside the focus that may contain a fragment.");

  public static final Option<Integer> TOP =
      in(Group.RANKING, "top", "Best fragments", Types.integer(1))
          .help(
              "Only the N fragments of lowest p-value or, without classes, of highest support. Needs no"
                  + " --min-support.");
  public static final Option<String> SIGNIFICANCE =
      in(Group.RANKING, "significance", "Significance", Types.words("tarone", "westfall-young"))
          .help(
              "Only fragments that are significant after correcting for all that were tested. Needs no"
                  + " --min-support, but is faster with one.");
  public static final Option<Double> ALPHA =
      in(
              Group.RANKING,
              "alpha",
              "Alpha",
              Types.decimal(x -> x > 0 && x < 1, "a number between 0 and 1, such as 0.05"))
          .byDefault("0.05")
          .help("The accepted chance that any reported fragment is a false finding.");
  public static final Option<Integer> PERMUTATIONS =
      in(Group.RANKING, "permutations", "Permutations", Types.integer(1, 1_000_000))
          .byDefault("1000")
          .help("How often westfall-young shuffles the classes.");
  public static final Option<Integer> RANDOM_SEED =
      in(Group.RANKING, "random-seed", "Random seed", Types.integer(0))
          .byDefault("1")
          .help("The seed of those shuffles.");
  public static final Option<Integer> COVER =
      in(Group.RANKING, "cover", "Short list size", Types.integer(1))
          .help(
              "A short list: up to N fragments, each picked for the focus molecules that it adds.");
  public static final Option<Double> MIN_PRECISION =
      in(
              Group.RANKING,
              "min-precision",
              "Minimum precision",
              Types.decimal(x -> x >= 0 && x <= 1, "a number from 0 to 1, such as 0.8"))
          .byDefault("0.5")
          .help(
              "The share of a listed fragment's molecules, and of those it adds, that must be in the focus.");

  public static final Option<Set<AtomProperty>> ATOMS =
      in(Group.MATCHING, "atoms", "Atoms match by", new ValueType<>("LIST", AtomProperty::parse))
          .byDefault("element,aromaticity")
          .help("What equal atoms share: some of element, aromaticity and charge; or any.");
  public static final Option<String> BONDS =
      in(Group.MATCHING, "bonds", "Bonds match by", Types.words("order", "any"))
          .byDefault("order")
          .help("What equal bonds share.");
  public static final Option<String> RING_ATOMS =
      in(Group.MATCHING, "ring-atoms", "Ring atoms", Types.words("same", "any"))
          .byDefault("same")
          .help("With any, all atoms in rings are equal. Needs --rings.");
  public static final Option<String> RING_BONDS =
      in(Group.MATCHING, "ring-bonds", "Ring bonds", Types.words("same", "any"))
          .byDefault("same")
          .help("With any, all bonds in rings are equal. Needs --rings.");
  public static final Option<AromaticityModel> AROMATICITY =
      in(Group.MATCHING, "aromaticity", "Aromaticity", Types.choice(AromaticityModel.class))
          .byDefault("daylight")
          .help("Perceive aromaticity afresh, or take it from the input.");
  public static final Option<ElementSet> EXCLUDE_ELEMENTS =
      in(
              Group.MATCHING,
              "exclude-elements",
              "Excluded elements",
              new ValueType<>("Na,Cl", ElementSet::parse))
          .help("Elements that no fragment may have.");
  public static final Option<Boolean> LARGEST_COMPONENT =
      in(Group.MATCHING, "largest-component", "Largest component only", Types.toggle())
          .byDefault("false")
          .help("Drop counter-ions and solvents: keep each molecule's largest part.");
  public static final Option<Boolean> CHAINS =
      in(Group.MATCHING, "chains", "Variable chains", Types.toggle())
          .byDefault("false")
          .help("Let a chain of CH2 groups match a chain of any length, and list the lengths.");

  public static final Option<Integer> THREADS =
      in(Group.RUN, "threads", "Threads", Types.integer(1, 1024))
          .help("The number of threads. Default: one for each processor.");
  public static final Option<Integer> MAX_FRAGMENTS =
      in(Group.RUN, "max-fragments", "Maximum fragments", Types.integer(1))
          .byDefault("2000000")
          .help("End the search if there are more fragments than this.");
  public static final Option<Duration> TIME_LIMIT =
      in(Group.RUN, "time-limit", "Time limit", Types.duration())
          .help("End the search after this time, such as 90s, 5m or 2h.");
  public static final Option<String> ORDER =
      in(Group.RUN, "order", "Row order", Types.words("support", "search"))
          .byDefault("support")
          .help("Sort the rows by support, or write them as they are found.");
  public static final Option<Boolean> STRICT =
      in(Group.RUN, "strict", "Fail on a bad record", Types.toggle())
          .byDefault("false")
          .help("Make a bad record an error instead of skipping it.");

  public static final Option<String> ALGORITHM =
      in(
              Group.ALGORITHM,
              "algorithm",
              "Algorithm",
              Types.words("auto", "moss", "gspan", "fsg", "agm"))
          .byDefault("auto")
          .help(
              "Auto is the fastest. The others are the papers' methods, for study; all but agm, which mines induced fragments, give the same rows.");
  public static final Option<String> RING_STRATEGY =
      in(
              Group.ALGORITHM,
              "ring-strategy",
              "Ring strategy",
              Types.words("auto", "filter", "merge", "reorder", "repository"))
          .byDefault("auto")
          .help("How moss and gspan grow rings. Like the next three, it implies moss.");
  public static final Option<String> DUPLICATES =
      in(
              Group.ALGORITHM,
              "duplicates",
              "Duplicates",
              Types.words("auto", "canonical", "repository"))
          .byDefault("auto")
          .help("Recognise a repeated fragment by its code word, or by looking it up.");
  public static final Option<String> SIBLING_PRUNING =
      in(Group.ALGORITHM, "sibling-pruning", "Sibling pruning", Types.words("auto", "on", "off"))
          .byDefault("auto")
          .help("Drop equivalent extensions of a fragment before the duplicate test.");
  public static final Option<String> PERFECT_EXTENSIONS =
      in(
              Group.ALGORITHM,
              "perfect-extensions",
              "Perfect extensions",
              Types.words("auto", "off", "partial", "full"))
          .byDefault("auto")
          .help("Skip the later siblings, or all, of a bond that every embedding can take.");

  public static final Option<Integer> BEAM_WIDTH =
      in(Group.COMPRESSION, "beam-width", "Beam width", Types.integer(1, 10_000))
          .byDefault("4")
          .help("How many fragments of each step grow further. Wider is slower and misses less.");
  public static final Option<Integer> RESULTS =
      in(Group.COMPRESSION, "results", "Results per round", Types.integer(1, 10_000))
          .byDefault("3")
          .help("How many fragments to report from each round.");
  public static final Option<Integer> ROUNDS =
      in(Group.COMPRESSION, "rounds", "Rounds", Types.integer(1))
          .byDefault("1")
          .help("How often to search. Each round replaces its best fragment by one vertex.");

  private Options() {}

  /** Returns a group's options, in the order of the table. */
  public static List<Option<?>> of(Group group) {
    List<Option<?>> options = new ArrayList<>();
    for (Map.Entry<Option<?>, Group> entry : GROUPS.entrySet()) {
      if (entry.getValue() == group) {
        options.add(entry.getKey());
      }
    }
    return options;
  }

  /** Returns the query option of a name, given with or without its dashes. */
  public static Option<?> named(String name) {
    String flag = name.startsWith("--") ? name : "--" + name;
    List<String> known = new ArrayList<>();
    for (Map.Entry<Option<?>, Group> entry : GROUPS.entrySet()) {
      if (!NO_QUERY.contains(entry.getValue())) {
        if (entry.getKey().flag().equals(flag)) {
          return entry.getKey();
        }
        known.add(entry.getKey().name());
      }
    }
    throw new FragmineException(
        "A query has no option '" + name + "'. It has: " + String.join(", ", known) + ".");
  }

  /** Rewrites a message for a dialog: each flag becomes its option's label, in quotes. */
  public static String withLabels(String message) {
    Map<String, String> labels = new LinkedHashMap<>();
    GROUPS.keySet().forEach(option -> labels.put(option.flag(), '"' + option.label() + '"'));
    return Pattern.compile("--[a-z]+(-[a-z]+)*")
        .matcher(message)
        .replaceAll(
            flag -> Matcher.quoteReplacement(labels.getOrDefault(flag.group(), flag.group())));
  }

  private static <T> Draft<T> in(Group group, String name, String label, ValueType<T> type) {
    return new Draft<>(group, name, label, type, null);
  }

  /** An option that enters the table once it has its help. */
  private record Draft<T>(
      Group group, String name, String label, ValueType<T> type, @Nullable String value) {
    Draft<T> byDefault(String text) {
      return new Draft<>(group, name, label, type, text);
    }

    Option<T> help(String text) {
      Option<T> option = new Option<>(name, label, type, value, text);
      GROUPS.put(option, group);
      return option;
    }
  }
}

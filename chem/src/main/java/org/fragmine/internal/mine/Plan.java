package org.fragmine.internal.mine;

import java.util.ArrayList;
import java.util.List;
import org.fragmine.Column;
import org.fragmine.FragmineException;
import org.fragmine.Threshold;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.label.Cores;
import org.fragmine.internal.label.Matching;
import org.fragmine.internal.option.Option;
import org.fragmine.internal.option.Options;
import org.fragmine.internal.option.Settings;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Miner;
import org.fragmine.internal.table.Census;
import org.fragmine.internal.table.Field;
import org.fragmine.internal.table.Fields;
import org.fragmine.internal.table.Statistics;
import org.jspecify.annotations.Nullable;

/** What follows from the options alone, once they are known to agree with each other. */
public record Plan(Settings settings, Matching matching, Miner miner, Method method) {

  /** Checks the options against each other, and picks the search. */
  public static Plan of(Settings settings) {
    for (Option<?> option : Options.of(Options.Group.COMPRESSION)) {
      if (settings.has(option)) {
        throw new FragmineException(
            option.flag() + " applies to compression alone. Leave it out, or compress instead.");
      }
    }
    return of(new RankingOptions(settings).withoutDefaultSupport(), Methods.method(settings));
  }

  /** Returns a plan for a method that no option names. */
  public static Plan of(Settings settings, Method method) {
    checkSupports(settings);
    checkSizes(settings);
    return new Plan(settings, Matching.of(settings), Methods.miner(settings), method);
  }

  public boolean hasClasses() {
    return settings.has(Options.FOCUS);
  }

  /** Returns the columns of a table of molecules. */
  public List<Column> columns() {
    return fields(false, Census.UNKNOWN).stream().map(Field::column).toList();
  }

  /** Returns the table's columns, for molecules or for labelled graphs. */
  public List<Field> fields(boolean graphs, Census census) {
    List<Field> fields = new ArrayList<>(Fields.identity(graphs, matching));
    fields.addAll(Fields.support(census));
    if (hasClasses()) {
      fields.addAll(Fields.complementSupport(census));
      fields.addAll(Statistics.fields(census));
    }
    fields.addAll(method.fields(census));
    if (matching.chains()) {
      fields.add(ChainSearch.LENGTHS);
    }
    fields.addAll(Fields.provenance(matching));
    return List.copyOf(fields);
  }

  /** Returns what the user should know about classes of these sizes. */
  public List<String> warnings(Census census) {
    return hasClasses() && census.complement() == 0 && census.focus() > 0
        ? List.of("Every molecule is in the focus, so none is left to compare with. See --focus.")
        : List.of();
  }

  /** Returns the candidate set among so many molecules. */
  public Constraints constraints(Census census) {
    Threshold minimum = settings.get(Options.MIN_SUPPORT);
    int minSupport = Math.max(1, minimum.asMinimum(census.focus()));
    if (minSupport > census.focus() && census.focus() > 0) {
      throw new FragmineException(
          "--min-support "
              + minimum
              + " is more than the "
              + Advice.count(census.focus(), "molecule")
              + (hasClasses() ? " of the focus" : " of the input")
              + ". Give a smaller count, or a share such as 10%.");
    }
    Threshold maximum = settings.find(Options.MAX_COMPLEMENT_SUPPORT);
    return new Constraints(
        settings.get(Options.REPORT),
        minSupport,
        maximum == null ? Constraints.UNLIMITED : maximum.asMaximum(census.complement()),
        settings.get(Options.MIN_ATOMS),
        settings.get(Options.MAX_ATOMS, Constraints.UNLIMITED),
        settings.get(Options.MAX_BONDS, Constraints.UNLIMITED),
        core(),
        matching.rings());
  }

  /** Returns the labelled core, if there is one, or throws if no fragment could contain it. */
  public @Nullable Graph core() {
    String smiles = settings.find(Options.CORE);
    if (smiles == null) {
      return null;
    }
    Graph core = Cores.parse(smiles, matching);
    boolean tooManyAtoms = core.vertexCount() > settings.get(Options.MAX_ATOMS, Integer.MAX_VALUE);
    if (tooManyAtoms || core.edgeCount() > settings.get(Options.MAX_BONDS, Integer.MAX_VALUE)) {
      throw new FragmineException(
          "--core has "
              + Advice.count(core.vertexCount(), "atom")
              + " and "
              + Advice.count(core.edgeCount(), "bond")
              + ", more than is allowed. Raise "
              + (tooManyAtoms ? "--max-atoms." : "--max-bonds."));
    }
    return core;
  }

  private static void checkSupports(Settings settings) {
    if (settings.get(Options.MIN_SUPPORT).asMinimum(Integer.MAX_VALUE) == 0) {
      throw new FragmineException(
          "--min-support must be above 0. Give 1 for fragments that any molecule has.");
    }
    if (settings.has(Options.MAX_COMPLEMENT_SUPPORT) && !settings.has(Options.FOCUS)) {
      throw new FragmineException(
          "--max-complement-support needs classes. Add --class-column and --focus.");
    }
  }

  private static void checkSizes(Settings settings) {
    int minAtoms = settings.get(Options.MIN_ATOMS);
    int maxAtoms = settings.get(Options.MAX_ATOMS, Integer.MAX_VALUE);
    if (minAtoms > maxAtoms) {
      throw new FragmineException(
          "--min-atoms "
              + minAtoms
              + " is above --max-atoms "
              + maxAtoms
              + ". Lower the one or raise the other.");
    }
    int maxBonds = settings.get(Options.MAX_BONDS, Integer.MAX_VALUE);
    if (minAtoms - 1 > maxBonds) {
      throw new FragmineException(
          "--min-atoms "
              + minAtoms
              + " takes at least "
              + Advice.count(minAtoms - 1, "bond")
              + ", more than --max-bonds "
              + maxBonds
              + ". Lower the one or raise the other.");
    }
  }
}

package org.fragmine.internal.label;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.fragmine.FragmineException;
import org.fragmine.internal.graph.RingRange;
import org.fragmine.internal.molecule.AromaticityModel;
import org.fragmine.internal.option.Option;
import org.fragmine.internal.option.Options;
import org.fragmine.internal.option.Settings;
import org.fragmine.internal.option.Types;
import org.jspecify.annotations.Nullable;

/**
 * The options that decide whether a fragment occurs in a molecule.
 *
 * @param atoms what equal atoms share
 * @param anyBond whether all bond orders are equal
 * @param anyRingAtom whether all atoms with a ring bond are equal, and differ from all others
 * @param anyRingBond whether all ring bonds are equal
 * @param aromaticity where aromaticity comes from
 * @param excluded elements whose atoms are deleted
 * @param largestComponent whether all but a molecule's largest part is deleted
 * @param chains whether a run of {@link ChainAtoms} matches a run of any length
 * @param induced whether a molecule may have no further bond among the matched atoms
 * @param rings in ring mode, the sizes of ring that mark a bond
 * @param text the options that are not at their default, as the column {@code matching} has them
 */
public record Matching(
    Set<AtomProperty> atoms,
    boolean anyBond,
    boolean anyRingAtom,
    boolean anyRingBond,
    AromaticityModel aromaticity,
    ElementSet excluded,
    boolean largestComponent,
    boolean chains,
    boolean induced,
    @Nullable RingRange rings,
    String text)
    implements Serializable {

  /** The column of the fragment table that carries {@link #text}, unless that is empty. */
  public static final String COLUMN = "matching";

  /** The column that carries {@link #rings}. */
  public static final String RINGS_COLUMN = "ring_sizes";

  public static Matching of(Settings settings) {
    for (Option<String> option : List.of(Options.RING_ATOMS, Options.RING_BONDS)) {
      if (settings.changes(option) && !settings.has(Options.RINGS)) {
        throw new FragmineException(
            option.flag() + " any works in ring mode only. Add --rings 3-8.");
      }
    }
    Set<AtomProperty> atoms = settings.get(Options.ATOMS);
    return new Matching(
        atoms,
        settings.get(Options.BONDS).equals("any"),
        settings.changes(Options.RING_ATOMS) && !atoms.isEmpty(),
        settings.changes(Options.RING_BONDS),
        settings.get(Options.AROMATICITY),
        settings.get(Options.EXCLUDE_ELEMENTS, ElementSet.NONE),
        settings.get(Options.LARGEST_COMPONENT),
        settings.get(Options.CHAINS),
        isInduced(settings),
        settings.find(Options.RINGS),
        describe(settings));
  }

  /** Reads the two columns of a fragment table back. Either may be empty. */
  public static Matching parse(String text, String ringSizes) {
    return of(settings(text, ringSizes));
  }

  /** Returns the options that the two columns of a fragment table stand for. */
  public static Settings settings(String text, String ringSizes) {
    Settings settings =
        Settings.DEFAULTS.with(Options.RINGS, ringSizes.isBlank() ? null : ringSizes);
    for (String word : text.strip().split(" ", -1)) {
      int equals = word.indexOf('=');
      if (equals >= 0) {
        settings =
            settings.with(Options.named(word.substring(0, equals)), word.substring(equals + 1));
      } else if (!word.isEmpty()) {
        settings = settings.with(Options.named(word), "true");
      }
    }
    return settings;
  }

  public boolean compares(AtomProperty property) {
    return atoms.contains(property);
  }

  private static String describe(Settings settings) {
    StringJoiner text = new StringJoiner(" ");
    for (Option<?> option : Options.of(Options.Group.MATCHING)) {
      if (settings.changes(option)) {
        text.add(option.name() + (option.isSwitch() ? "" : "=" + spell(settings.get(option))));
      }
    }
    if (isInduced(settings)) {
      text.add(Options.ALGORITHM.name() + "=" + settings.get(Options.ALGORITHM));
    }
    return text.toString();
  }

  private static boolean isInduced(Settings settings) {
    return settings.get(Options.ALGORITHM).equals("agm");
  }

  private static String spell(Object value) {
    if (value instanceof Set<?> set) {
      StringJoiner items = new StringJoiner("+").setEmptyValue("any");
      set.forEach(item -> items.add(spell(item)));
      return items.toString();
    }
    return value instanceof Enum<?> constant ? Types.word(constant) : value.toString();
  }
}

package org.fragmine;

import java.nio.file.Path;
import java.util.List;
import org.fragmine.internal.fragments.Choices;
import org.fragmine.internal.fragments.FragmentNotation;
import org.fragmine.internal.fragments.FragmentRows;
import org.fragmine.internal.fragments.Sheet;

/**
 * A table of fragments to filter or to match: one of ours, or another tool's SMARTS or SMILES.
 * Immutable; each method returns a changed copy.
 *
 * <pre>{@code
 * Fragments mined = Fragments.read(Path.of("fragments.csv"));
 * Fragments alerts = Fragments.of(
 *     List.of("id", "smarts"),
 *     List.of(List.of("nitro", "[N+](=O)[O-]"), List.of("aldehyde", "[CX3H1]=O")));
 * }</pre>
 *
 * <p>Columns that are not named are guessed. The columns {@code matching} and {@code ring_sizes}
 * say how a table was mined, so keep them with it.
 */
public final class Fragments {
  /** The language of the fragment column. */
  public enum Notation {
    /** SMARTS queries. */
    SMARTS,
    /** SMILES, read as pieces of molecules. */
    SMILES,
    /** The codes of labelled graphs. */
    CODE
  }

  private final Sheet sheet;
  private final Choices choices;

  private Fragments(Sheet sheet, Choices choices) {
    this.sheet = sheet;
    this.choices = choices;
  }

  /**
   * Reads a table in any format that molecules may have, or a list of SMARTS with their names.
   *
   * @throws FragmineException if the file is unusable
   */
  public static Fragments read(Path file) {
    return new Fragments(Sheet.read(file), Choices.NONE);
  }

  /** Returns the fragments of a run. */
  public static Fragments of(FragmentTable table) {
    return new Fragments(Sheet.of(table.result()), Choices.NONE);
  }

  /** Returns a table of these columns and rows. A cell counts as its text, and null as empty. */
  public static Fragments of(List<String> columns, List<? extends List<?>> rows) {
    return new Fragments(Sheet.of(columns, rows), Choices.NONE);
  }

  /** Names the column with the fragments. */
  public Fragments fragmentColumn(String name) {
    return new Fragments(sheet, choices.withFragmentColumn(name));
  }

  /** States the language of the fragments, where the column's name does not. */
  public Fragments notation(Notation notation) {
    return new Fragments(sheet, choices.withNotation(FragmentNotation.valueOf(notation.name())));
  }

  /** Names the column with the fragments' ids. Without one they are F1, F2 and so on. */
  public Fragments idColumn(String name) {
    return new Fragments(sheet, choices.withIdColumn(name));
  }

  /** Names the columns that must be equal for one fragment to absorb another. */
  public Fragments supportColumns(String... names) {
    return new Fragments(sheet, choices.withSupportColumns(List.of(names)));
  }

  /**
   * States the matching options of rows that carry none, as the column {@code matching} would.
   *
   * @param options such as {@code "atoms=element aromaticity=as-written"}
   */
  public Fragments matching(String options) {
    return new Fragments(sheet, choices.withMatching(options));
  }

  /** Returns the number of rows. */
  public int size() {
    return sheet.rows().size();
  }

  FragmentRows rows() {
    return new FragmentRows(sheet, choices);
  }
}

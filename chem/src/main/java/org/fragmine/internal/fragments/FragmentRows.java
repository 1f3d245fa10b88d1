package org.fragmine.internal.fragments;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.fragmine.FragmineException;
import org.fragmine.internal.label.Matching;
import org.fragmine.internal.mine.Advice;
import org.fragmine.internal.mine.Intake;
import org.fragmine.internal.mine.Rejection;
import org.fragmine.internal.molecule.BadRecordException;
import org.fragmine.internal.read.Row;

/** A table whose columns have been given their meanings. Rows are counted from 0. */
public final class FragmentRows {
  private final Sheet sheet;
  private final Choices choices;
  private final int textColumn;
  private final int idColumn;
  private final int matchingColumn;
  private final int ringsColumn;
  private final FragmentNotation notation;
  private final List<String> warnings;
  private final Map<List<String>, Matching> matchings = new ConcurrentHashMap<>();

  /** Finds the columns, or throws a {@link FragmineException} that lists them. */
  public FragmentRows(Sheet sheet, Choices choices) {
    this.sheet = sheet;
    this.choices = choices;
    if (sheet.header().isEmpty()) {
      throw new FragmineException(
          sheet.name() + " is empty. Give a table with a column of SMARTS or SMILES.");
    }
    warnings = new ArrayList<>(sheet.warnings());
    ColumnGuess guess = new ColumnGuess(sheet);
    String named = choices.fragmentColumn();
    textColumn =
        named == null
            ? guess.fragments(choices.notation())
            : sheet.require(named, "--fragment-column");
    String id = choices.idColumn();
    idColumn = id == null ? guess.ids(textColumn) : sheet.require(id, "--fragment-id-column");
    matchingColumn = sheet.find(Matching.COLUMN);
    ringsColumn = sheet.find(Matching.RINGS_COLUMN);
    FragmentNotation stated =
        choices.notation() == null ? guess.notationOfName(textColumn) : choices.notation();
    notation = stated == null ? guess.notationOfContent(textColumn) : stated;
    if (stated == null && notation == FragmentNotation.SMILES) {
      warnings.add(
          "Column '"
              + sheet.header().get(textColumn)
              + "' is read as SMILES. If it holds SMARTS, set --notation to smarts.");
    }
  }

  public Sheet sheet() {
    return sheet;
  }

  public Choices choices() {
    return choices;
  }

  public int size() {
    return sheet.rows().size();
  }

  public FragmentNotation notation() {
    return notation;
  }

  /** Returns what the user should know about how the table was read. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns a row's id or, if it has none, F and its number from 1. */
  public String id(int row) {
    String id = row(row).cell(idColumn);
    return id.isEmpty() ? "F" + (row + 1) : id;
  }

  public String text(int row) {
    return row(row).cell(textColumn);
  }

  /** Returns the fragment's text, or throws if the row is broken. */
  public String soundText(int row) throws BadRecordException {
    String problem = row(row).problem();
    if (problem != null || text(row).isEmpty()) {
      throw new BadRecordException(problem == null ? "no fragment" : problem);
    }
    return text(row);
  }

  /** Returns the options with which a row was mined. */
  public Matching matching(int row) throws BadRecordException {
    String text = row(row).cell(matchingColumn);
    String rings = row(row).cell(ringsColumn);
    try {
      return matchings.computeIfAbsent(
          List.of(text, rings),
          key -> Matching.parse(text.isEmpty() ? choices.matching() : text, rings));
    } catch (FragmineException e) {
      throw new BadRecordException(
          "its matching options '"
              + (text + " " + rings).strip()
              + "' cannot be read (a spreadsheet turns ring sizes such as 3-8 into a date): "
              + e.getMessage());
    }
  }

  /** Returns the columns that closed fragments are compared by. */
  public List<Integer> supportColumns() {
    List<Integer> columns =
        choices.supportColumns().isEmpty()
            ? new ColumnGuess(sheet).supports()
            : choices.supportColumns().stream()
                .map(name -> sheet.require(name, "--support-column"))
                .toList();
    if (columns.isEmpty()) {
      throw sheet.missing("no column named like a support", "--support-column");
    }
    return columns;
  }

  public Rejection reject(int row, String reason) {
    return new Rejection(row, row(row).line(), id(row), reason, text(row));
  }

  /** Returns the warning for rows that were set aside. */
  public String explain(List<Rejection> rejected) {
    return Advice.grouped(rejected.size())
        + " of "
        + Advice.count(size(), "fragment")
        + (rejected.size() == 1 ? " was set aside: " : " were set aside. The first: ")
        + rejected.get(0);
  }

  /** Throws if any row was set aside, as {@code --strict} asks. */
  public void refuse(List<Rejection> rejected) {
    Intake.of(size(), rejected, 0).check(sheet.name(), true);
  }

  public Row row(int row) {
    return sheet.rows().get(row);
  }
}

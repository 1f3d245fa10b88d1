package org.fragmine.internal.fragments;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fragmine.FragmineException;
import org.fragmine.internal.molecule.AromaticityModel;
import org.fragmine.internal.molecule.BadRecordException;
import org.fragmine.internal.molecule.MoleculeParser;
import org.fragmine.internal.molecule.Notation;
import org.fragmine.internal.notation.GraphCode;
import org.fragmine.internal.smarts.CdkSmarts;
import org.jspecify.annotations.Nullable;

/** Finds the columns of a fragment table, by name where it can and else by content. */
final class ColumnGuess {
  private static final int SAMPLE_ROWS = 200;
  private static final List<String> ID_NAMES =
      List.of("id", "fragment_id", "name", "rule_id", "title");

  /** MoSS calls its counts s_abs and c_abs. */
  private static final List<String> COUNT_NAMES = List.of("s_abs", "c_abs", "count", "occurrences");

  private final Sheet sheet;

  ColumnGuess(Sheet sheet) {
    this.sheet = sheet;
  }

  /** SMARTS come first, since a SMILES beside them is only their picture. */
  int fragments(@Nullable FragmentNotation wanted) {
    for (FragmentNotation notation : FragmentNotation.values()) {
      List<Integer> named = columns(column -> notationOfName(column) == notation);
      if (!named.isEmpty() && (wanted == null || wanted == notation)) {
        int exact = sheet.find(notation.name());
        return named.contains(exact) ? exact : only(named);
      }
    }
    return only(columns(this::holdsFragments));
  }

  /** Returns the notation that a column's name states, if it does. */
  @Nullable FragmentNotation notationOfName(int column) {
    String name = sheet.lowerCaseName(column);
    if (name.contains("smarts")) {
      return FragmentNotation.SMARTS;
    }
    if (name.contains("smiles")) {
      return FragmentNotation.SMILES;
    }
    return name.equals("code") && share(column, ColumnGuess::isCode) >= 0.5
        ? FragmentNotation.CODE
        : null;
  }

  /** A column is SMILES unless some cell can only be a SMARTS. */
  FragmentNotation notationOfContent(int column) {
    MoleculeParser parser = new MoleculeParser(AromaticityModel.AS_WRITTEN);
    if (share(column, text -> isCode(text) && !isSmarts(text)) > 0.5) {
      return FragmentNotation.CODE;
    }
    boolean smartsOnly =
        sheet.rows().stream()
            .map(row -> row.cell(column))
            .anyMatch(text -> !isSmiles(parser, text) && isSmarts(text));
    return smartsOnly ? FragmentNotation.SMARTS : FragmentNotation.SMILES;
  }

  int ids(int fragments) {
    for (String name : ID_NAMES) {
      if (sheet.find(name) != Sheet.NO_COLUMN) {
        return sheet.find(name);
      }
    }
    // In a list of two columns, the other one names the fragments.
    boolean pair = sheet.header().size() == 2 && supports().isEmpty();
    return pair ? 1 - fragments : Sheet.NO_COLUMN;
  }

  /** Shares serve only where no counts do, since they are rounded. */
  List<Integer> supports() {
    List<Integer> all = columns(column -> isSupport(sheet.lowerCaseName(column)));
    List<Integer> counts = new ArrayList<>(all);
    counts.removeIf(column -> sheet.lowerCaseName(column).matches(".*(percent|%).*"));
    return counts.isEmpty() ? all : counts;
  }

  private static boolean isSupport(String name) {
    return name.contains("support") || name.startsWith("freq") || COUNT_NAMES.contains(name);
  }

  private int only(List<Integer> candidates) {
    if (candidates.isEmpty()) {
      throw sheet.missing("no column of SMARTS, SMILES or graph codes", "--fragment-column");
    }
    if (candidates.size() > 1) {
      throw new FragmineException(
          "Several columns of "
              + sheet.name()
              + " may hold the fragments. Give --fragment-column one of: "
              + String.join(", ", candidates.stream().map(sheet.header()::get).toList())
              + ".");
    }
    return candidates.get(0);
  }

  private List<Integer> columns(Predicate<Integer> test) {
    return IntStream.range(0, sheet.header().size()).boxed().filter(test).toList();
  }

  /** An id such as F1 opens a ring that it never closes, but one such as C11 may pass. */
  private boolean holdsFragments(int column) {
    MoleculeParser parser = new MoleculeParser(AromaticityModel.AS_WRITTEN);
    return !ID_NAMES.contains(sheet.lowerCaseName(column))
        && share(column, text -> isSmiles(parser, text) || isCode(text) || isSmarts(text)) > 0.5;
  }

  /** Returns the share of the first rows whose cell passes a test; of no rows, all. */
  private double share(int column, Predicate<String> test) {
    return sheet.rows().stream()
        .limit(SAMPLE_ROWS)
        .mapToInt(row -> test.test(row.cell(column)) ? 1 : 0)
        .average()
        .orElse(1);
  }

  private static boolean isSmiles(MoleculeParser parser, String text) {
    return reads(() -> parser.parse(text, Notation.SMILES));
  }

  private static boolean isSmarts(String text) {
    return reads(() -> CdkSmarts.parse(text));
  }

  private static boolean isCode(String text) {
    return reads(() -> GraphCode.parse(text, label -> 1));
  }

  private static boolean reads(Reading reading) {
    try {
      reading.run();
      return true;
    } catch (BadRecordException e) {
      return false;
    }
  }

  private interface Reading {
    void run() throws BadRecordException;
  }
}

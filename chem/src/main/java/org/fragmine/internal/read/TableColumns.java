package org.fragmine.internal.read;

import static org.fragmine.internal.read.ColumnNames.NONE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the structure, id and class columns of a table, by name and by content. */
final class TableColumns {
  private static final List<String> MOSS_NAMES = List.of("id", "value", "smiles");

  private final Input input;
  private final TableReader table;
  private final List<Row> sample;
  private final List<String> names;
  private final StructureSniffer sniffer;

  TableColumns(Input input, TableReader table) {
    this.input = input;
    this.table = table;
    this.sniffer = table.sniffer();
    this.sample = table.sample();
    this.names = isMoss() ? MOSS_NAMES : table.header();
  }

  /** MoSS reads lines of id, value and SMILES, with no header. */
  private boolean isMoss() {
    if (table.hasHeader() || table.header().size() != 3) {
      return false;
    }
    int fitting = 0;
    for (Row row : sample) {
      fitting += Numbers.parse(row.cell(1)) != null && sniffer.isStructure(row.cell(2)) ? 1 : 0;
    }
    return 2 * fitting >= sample.size();
  }

  /** Returns the column that an option names, or numbers from 1. */
  int named(String name, String option) {
    List<Integer> columns = ColumnNames.matching(names, name);
    if (columns.size() == 1) {
      return columns.get(0);
    }
    if (columns.size() > 1) {
      throw input.error(
          "has several columns named "
              + Text.quoted(name)
              + ". Give "
              + option
              + " the number of one: "
              + columns.stream().map(column -> column + 1).toList()
              + ".");
    }
    for (int column = 0; column < names.size(); column++) {
      if (Text.trim(name).equals(Integer.toString(column + 1))) {
        return column;
      }
    }
    throw input.error("has no column " + Text.quoted(name) + " for " + option + ". " + listing());
  }

  private String listing() {
    return (table.hasHeader() ? "Its columns are " : "It has no header, so its columns are ")
        + Text.listed(names)
        + ".";
  }

  int guessStructure() {
    List<Integer> named = new ArrayList<>();
    List<Integer> filled = new ArrayList<>();
    for (int column = 0; column < names.size(); column++) {
      if (ColumnNames.suggestsStructure(names.get(column))) {
        named.add(column);
      }
      if (holdsStructures(column)) {
        filled.add(column);
      }
    }
    List<Integer> candidates = preferring(filled, named);
    if (candidates.size() > 1) {
      candidates = preferring(preferring(candidates, plainlyNamed(candidates)), convincing(filled));
    }
    if (candidates.isEmpty()) {
      return withoutContent(named);
    }
    List<Integer> plain = plainlyNamed(named);
    if (!plain.isEmpty() && !named.contains(candidates.get(0)) && convincing(filled).isEmpty()) {
      return plain.get(0);
    }
    requireAgreement(candidates);
    return candidates.get(0);
  }

  /** No column is mostly structures. The rows then say what is wrong with the likeliest. */
  private int withoutContent(List<Integer> named) {
    if (!named.isEmpty()) {
      return preferring(named, plainlyNamed(named)).get(0);
    }
    int best = table.isSmilesFile() || names.size() == 1 ? 0 : NONE;
    for (int column = 0; column < names.size(); column++) {
      if (structureCount(column) > (best == NONE ? 0 : structureCount(best))
          && !convincing(List.of(column)).isEmpty()) {
        best = column;
      }
    }
    if (best == NONE) {
      throw input.error(
          "has no column of SMILES. " + listing() + " Name one with --structure-column.");
    }
    return best;
  }

  private static List<Integer> preferring(List<Integer> columns, List<Integer> better) {
    List<Integer> both = new ArrayList<>(columns);
    both.retainAll(better);
    return both.isEmpty() ? columns : both;
  }

  private List<Integer> plainlyNamed(List<Integer> columns) {
    List<Integer> plain = new ArrayList<>();
    for (int column : columns) {
      if (ColumnNames.isPlainStructure(names.get(column))) {
        plain.add(column);
      }
    }
    return plain;
  }

  private List<Integer> convincing(List<Integer> columns) {
    List<Integer> convincing = new ArrayList<>();
    for (int column : columns) {
      for (Row row : sample) {
        if (sniffer.isConvincing(row.cell(column))) {
          convincing.add(column);
          break;
        }
      }
    }
    return convincing;
  }

  private boolean holdsStructures(int column) {
    int filled = 0;
    for (Row row : sample) {
      filled += row.cell(column).isEmpty() ? 0 : 1;
    }
    return filled > 0 && 2 * structureCount(column) >= filled;
  }

  private int structureCount(int column) {
    int count = 0;
    for (Row row : sample) {
      count += sniffer.isStructure(row.cell(column)) ? 1 : 0;
    }
    return count;
  }

  /** Canonical beside isomeric SMILES is no real choice, and nor is a name that reads as SMILES. */
  private void requireAgreement(List<Integer> candidates) {
    if (table.isSmilesFile() && !table.hasHeader() && candidates.get(0) == 0) {
      return;
    }
    for (int other : candidates.subList(1, candidates.size())) {
      for (Row row : sample) {
        if (!sniffer.haveSameAtoms(row.cell(candidates.get(0)), row.cell(other))) {
          throw input.error(
              "has structures in several columns: "
                  + Text.listed(candidates.stream().map(names::get).toList())
                  + ". Choose one with --structure-column.");
        }
      }
    }
  }

  /** Returns the id column, or {@link ColumnNames#NONE}. */
  int guessId(int structure, int classColumn) {
    int named = ColumnNames.guessId(names, structure);
    if (named != NONE || (table.hasHeader() && !table.isSmilesFile())) {
      return named;
    }

    for (int column = 0; column < Math.max(names.size(), 2); column++) {
      if (column != structure
          && column != classColumn
          && (table.isSmilesFile() || holdsIds(column))) {
        return column;
      }
    }
    return NONE;
  }

  /** Ids differ from each other, and are neither measurements nor a class of 0 and 1. */
  private boolean holdsIds(int column) {
    Set<String> seen = new HashSet<>();
    for (Row row : sample) {
      String cell = row.cell(column);
      boolean measured = Numbers.decimalMark(cell) >= 0 && Numbers.parse(cell) != null;
      if (measured || (!cell.isEmpty() && !seen.add(cell))) {
        return false;
      }
    }
    return !Set.of("0", "1").containsAll(seen);
  }
}

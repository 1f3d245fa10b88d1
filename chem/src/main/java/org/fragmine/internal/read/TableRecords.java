package org.fragmine.internal.read;

import static org.fragmine.internal.read.ColumnNames.NONE;

import java.util.List;
import org.fragmine.internal.molecule.Notation;
import org.jspecify.annotations.Nullable;

/** The molecules of a table or a SMILES file, one a row. */
final class TableRecords implements Records {
  private final TableReader table;
  private final List<String> header;
  private final int structureColumn;
  private final int idColumn;
  private final int classColumn;

  /** The most cells that a row may fill. */
  private final int maxWidth;

  private int count;

  TableRecords(Input input, TableReader table, Columns wanted) {
    if (table.sample().isEmpty()) {
      throw input.error(table.hasHeader() ? RecordReader.HEADER_ONLY : "is empty.");
    }
    this.table = table;
    header = table.header();
    TableColumns columns = new TableColumns(input, table);
    String structure = wanted.structure();
    String id = wanted.id();
    String className = wanted.classColumn();
    structureColumn =
        structure == null
            ? columns.guessStructure()
            : columns.named(structure, "--structure-column");
    classColumn = className == null ? NONE : columns.named(className, "--class-column");
    idColumn =
        id == null
            ? columns.guessId(structureColumn, classColumn)
            : columns.named(id, "--id-column");
    // A stray delimiter shifts the cells after it, and a shifted class would go unnoticed.
    boolean checked = classColumn != NONE && table.hasHeader() && !table.isSpaced();
    maxWidth = checked ? header.size() : Integer.MAX_VALUE;
  }

  @Override
  public @Nullable InputRecord next() {
    Row row = table.next();
    while (row != null && repeatsHeader(row)) {
      row = table.next();
    }
    if (row == null) {
      return null;
    }
    count++;
    String problem = row.problem();
    String name = problem == null ? row.cell(idColumn) : "";
    String id = name.isEmpty() ? Integer.toString(count) : name;
    if (problem == null && row.width() > maxWidth) {
      problem =
          row.width() + " cells under a header of " + maxWidth + "; a value may lack its quotes";
    }
    if (problem == null && isTorn(row.cell(structureColumn))) {
      problem = "invalid SMILES: it has a blank inside";
    }
    if (problem != null) {
      String text = String.join(",", row.cells());
      return InputRecord.broken(row.line(), id, text, Notation.SMILES, problem);
    }
    return InputRecord.of(row.line(), id, row.cell(structureColumn), row.cell(classColumn));
  }

  /** What follows a blank counts as a name, unless it is plainly the rest of the SMILES. */
  private boolean isTorn(String structure) {
    return structure.indexOf(' ') >= 0
        && structure.indexOf('\n') < 0
        && table.sniffer().isStructure(structure.replace(" ", ""));
  }

  /** Files that were joined end to end repeat their header. */
  private boolean repeatsHeader(Row row) {
    return table.hasHeader()
        && row.cell(structureColumn).equals(header.get(structureColumn))
        && row.cells().equals(header);
  }
}

package org.fragmine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fragmine.internal.mine.Source;
import org.fragmine.internal.read.Columns;
import org.fragmine.internal.read.InputRecord;
import org.fragmine.internal.read.RecordReader;
import org.jspecify.annotations.Nullable;

/**
 * The records to mine: a structure, an id and perhaps a class value each. Immutable.
 *
 * <pre>{@code
 * Molecules plain = Molecules.read(Path.of("series.sdf"));
 * Molecules screen = Molecules.reader().classColumn("active").read(Path.of("screen.csv"));
 * Molecules own = Molecules.builder().add("aspirin", "CC(=O)Oc1ccccc1C(=O)O").build();
 * }</pre>
 *
 * <p>Structures are parsed when they are mined, since the query says how. A bad one therefore shows
 * in {@link FragmentTable#rejected}, not here.
 */
public final class Molecules {
  private final Source source;

  private Molecules(Source source) {
    this.source = source;
  }

  /**
   * Reads a SMILES file, a table, an SD file or labelled graphs, and guesses the columns.
   *
   * @throws FragmineException if the file is missing or unusable
   */
  public static Molecules read(Path file) {
    return reader().read(file);
  }

  /** Returns a reader that can be told which columns to use. */
  public static Reader reader() {
    return new Reader(Columns.GUESSED);
  }

  /** Returns a builder for molecules that come from no file. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the number of records, bad ones included. */
  public int size() {
    return source.records().size();
  }

  Source source() {
    return source;
  }

  /** Reads files. Immutable: each method that names a column returns a changed copy. */
  public static final class Reader {
    private final Columns columns;

    private Reader(Columns columns) {
      this.columns = columns;
    }

    /** Names the column with the structures, which is otherwise guessed. */
    public Reader structureColumn(String name) {
      return new Reader(new Columns(name, columns.id(), columns.classColumn()));
    }

    /** Names the column or SDF field with the ids, which is otherwise guessed. */
    public Reader idColumn(String name) {
      return new Reader(new Columns(columns.structure(), name, columns.classColumn()));
    }

    /** Names the column or SDF field with the classes, for {@link Query#focus}. */
    public Reader classColumn(String name) {
      return new Reader(new Columns(columns.structure(), columns.id(), name));
    }

    /**
     * Reads a file.
     *
     * @throws FragmineException if the file is missing or unusable, or lacks a named column
     */
    public Molecules read(Path file) {
      boolean hasClasses = columns.classColumn() != null;
      return new Molecules(
          Source.read(RecordReader.open(file, columns), file.toString(), hasClasses));
    }
  }

  /** Collects molecules one by one. A record's line is its number, from 1. */
  public static final class Builder {
    private final List<InputRecord> records = new ArrayList<>();
    private boolean hasClasses;

    private Builder() {}

    /** Adds a molecule, given as SMILES or molfile. A null structure is a rejected record. */
    public Builder add(String id, @Nullable String structure) {
      return append(id, structure, null);
    }

    /** Adds a molecule with its class. A null or blank class value is a rejected record. */
    public Builder add(String id, @Nullable String structure, @Nullable String classValue) {
      hasClasses = true;
      return append(id, structure, classValue);
    }

    /** Returns the molecules added so far. */
    public Molecules build() {
      return new Molecules(
          new Source("the input", List.copyOf(records), null, hasClasses, List.of()));
    }

    private Builder append(String id, @Nullable String structure, @Nullable String classValue) {
      String text = structure == null ? "" : structure;
      records.add(InputRecord.of(records.size() + 1, id, text, classValue));
      return this;
    }
  }
}

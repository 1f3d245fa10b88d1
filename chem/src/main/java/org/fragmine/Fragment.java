package org.fragmine;

import java.util.Arrays;
import java.util.List;
import org.fragmine.internal.draw.Png;
import org.fragmine.internal.draw.Svg;
import org.fragmine.internal.mine.Result;
import org.fragmine.internal.report.Pictures;
import org.fragmine.internal.table.Row;
import org.jspecify.annotations.Nullable;

/** A row of the fragment table. */
public final class Fragment {
  private final Result result;
  private final Row row;

  Fragment(Result result, Row row) {
    this.result = result;
    this.row = row;
  }

  /** Returns the id within the table: F1, F2 and so on. */
  public String id() {
    return row.id();
  }

  /** Returns the fragment's identity: its canonical SMARTS or, for labelled graphs, its code. */
  public String smarts() {
    return row.text();
  }

  /** Returns a SMILES for reading and drawing, not for matching. Empty for labelled graphs. */
  public String smiles() {
    return row.smiles();
  }

  /** Returns the number of atoms. */
  public int atoms() {
    return row.atoms();
  }

  /** Returns the number of bonds. */
  public int bonds() {
    return row.bonds();
  }

  /** Returns the number of focus molecules that contain the fragment. */
  public int support() {
    return row.support();
  }

  /** Returns the number of molecules outside the focus that contain the fragment. */
  public int complementSupport() {
    return row.complementSupport();
  }

  /** Returns the value in the column at a position of {@link FragmentTable#columns}, or null. */
  public @Nullable Object value(int column) {
    return result.fields().get(column).value(row);
  }

  /**
   * Returns the value in a column, or null if it has none.
   *
   * @throws IllegalArgumentException if the table has no such column
   */
  public @Nullable Object value(String column) {
    return result.field(column).value(row);
  }

  /**
   * Returns the ids of the molecules that contain the fragment, in the order of the input.
   *
   * @throws IllegalStateException unless the query was {@link Query#withMembers}
   */
  public List<String> members() {
    return Arrays.stream(memberIndices()).mapToObj(result.layout()::moleculeId).toList();
  }

  /**
   * Returns the positions of those molecules among all records of the input, from 0, ascending.
   *
   * @throws IllegalStateException unless the query was {@link Query#withMembers}
   */
  public int[] memberIndices() {
    return result.layout().members(row);
  }

  /** Returns a picture of the fragment as an SVG document. It needs neither fonts nor a screen. */
  public String svg() {
    return Svg.of(Pictures.fragment(result.layout(), row));
  }

  /**
   * Returns a picture of the fragment as a PNG file of this size in pixels.
   *
   * @throws FragmineException if a side is not from 1 to 4,096, or Java finds no font
   */
  public byte[] png(int width, int height) {
    return Png.of(Pictures.fragment(result.layout(), row), width, height);
  }

  @Override
  public String toString() {
    return id() + " " + smarts() + " in " + support();
  }
}

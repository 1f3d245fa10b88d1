package org.fragmine.internal.table;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.notation.Bytes;

/**
 * A view of one packed row: a header of numbers, then the identity text, the SMILES, the graph and
 * the database rows. The last two are present only if they were asked for.
 */
public final class Row {
  static final int SUPPORT = 0;
  static final int COMPLEMENT = 4;
  static final int ATOMS = 8;
  static final int BONDS = 12;
  static final int TEXT_END = 16;
  static final int SMILES_END = 20;
  static final int MEMBERS_START = 24;
  static final int HEADER = 28;

  private final byte[] page;
  private final int start;
  private final int number;
  private final List<Object> extras;

  Row(byte[] page, int start, int number, List<Object> extras) {
    this.page = page;
    this.start = start;
    this.number = number;
    this.extras = extras;
  }

  /** Returns the row's place in the table, from 1. */
  public int number() {
    return number;
  }

  public String id() {
    return "F" + number;
  }

  public int support() {
    return header(SUPPORT);
  }

  public int complementSupport() {
    return header(COMPLEMENT);
  }

  public int atoms() {
    return header(ATOMS);
  }

  public int bonds() {
    return header(BONDS);
  }

  /** Returns the SMARTS or, for a labelled graph, the code. */
  public String text() {
    return string(HEADER, header(TEXT_END));
  }

  /** Returns the SMILES, which is empty for a labelled graph. */
  public String smiles() {
    return string(header(TEXT_END), header(SMILES_END));
  }

  /** Returns the labelled graph, numbered as the atoms of the SMARTS and the SMILES are. */
  public Graph graph() {
    if (header(SMILES_END) == header(MEMBERS_START)) {
      throw new IllegalStateException("the fragments' graphs were not kept");
    }
    return new Packing.Cursor(page, start + header(SMILES_END)).graph(atoms(), bonds());
  }

  /** Returns the database rows that contain the fragment, ascending, if they were kept. */
  public int[] databaseRows() {
    Packing.Cursor numbers = new Packing.Cursor(page, start + header(MEMBERS_START));
    int[] rows = new int[numbers.next()];
    for (int i = 0, row = 0; i < rows.length; i++) {
      row += numbers.next();
      rows[i] = row;
    }
    return rows;
  }

  /** Returns one of the values that the search method gave with this row. */
  public Object extra(int index) {
    return extras.get(index);
  }

  public Object lastExtra() {
    return extras.get(extras.size() - 1);
  }

  void printText(Bytes out) {
    out.add(page, start + HEADER, header(TEXT_END) - HEADER);
  }

  void printSmiles(Bytes out) {
    out.add(page, start + header(TEXT_END), header(SMILES_END) - header(TEXT_END));
  }

  private int header(int field) {
    return Packing.intAt(page, start + field);
  }

  private String string(int from, int to) {
    return new String(page, start + from, to - from, StandardCharsets.UTF_8);
  }
}

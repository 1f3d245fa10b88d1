package org.fragmine.internal.table;

import java.util.List;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.notation.Bytes;
import org.fragmine.internal.notation.LineWriter;
import org.fragmine.internal.notation.Numbering;
import org.fragmine.internal.search.Found;
import org.jspecify.annotations.Nullable;

/** Turns a fragment into the bytes that {@link Row} reads. Each search thread has its own. */
public final class RowPacker {
  private final LineWriter identity;
  private final @Nullable LineWriter smiles;
  private final boolean keepsGraph;
  private final boolean keepsMembers;
  private final Bytes bytes = new Bytes();

  public RowPacker(
      LineWriter identity, @Nullable LineWriter smiles, boolean keepsGraph, boolean keepsMembers) {
    this.identity = identity;
    this.smiles = smiles;
    this.keepsGraph = keepsGraph;
    this.keepsMembers = keepsMembers;
  }

  /** Returns a packer with these writers that keeps the graph and the members. */
  public RowPacker keepingAll() {
    return new RowPacker(identity, smiles, true, true);
  }

  /** Packs a fragment in place of the last, under the given identity or else its own. */
  public void pack(Found fragment, @Nullable String text) {
    Graph form = Numbering.of(fragment.graph());
    bytes.clear();
    bytes.skip(Row.HEADER);
    set(Row.SUPPORT, fragment.support());
    set(Row.COMPLEMENT, fragment.complementSupport());
    set(Row.ATOMS, form.vertexCount());
    set(Row.BONDS, form.edgeCount());
    if (text == null) {
      identity.write(form, bytes);
    } else {
      bytes.add(text);
    }
    set(Row.TEXT_END, bytes.length());
    if (smiles != null) {
      smiles.write(form, bytes);
    }
    set(Row.SMILES_END, bytes.length());
    if (keepsGraph) {
      Packing.add(form, bytes);
    }
    set(Row.MEMBERS_START, bytes.length());
    packMembers(keepsMembers ? fragment.rows() : new int[0]);
  }

  /** Returns a view of the packed row, valid until the next is packed. */
  public Row row(int number, List<Object> extras) {
    return new Row(bytes.array(), 0, number, extras);
  }

  Bytes bytes() {
    return bytes;
  }

  private void set(int field, int value) {
    Packing.setInt(bytes.array(), field, value);
  }

  private void packMembers(int[] rows) {
    Packing.add(rows.length, bytes);
    int previous = 0;
    for (int row : rows) {
      Packing.add(row - previous, bytes);
      previous = row;
    }
  }
}

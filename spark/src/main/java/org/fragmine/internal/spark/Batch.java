package org.fragmine.internal.spark;

import java.io.Serializable;
import java.util.Arrays;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.notation.Bytes;
import org.fragmine.internal.table.Packing;

/** Labelled molecules, packed at about a hundred bytes each. */
final class Batch implements Serializable {
  private static final long serialVersionUID = 1;

  private final byte[] bytes;

  /** Takes a molecule and its class. */
  @FunctionalInterface
  interface Sink {
    void add(Graph molecule, boolean inFocus);
  }

  private Batch(byte[] bytes) {
    this.bytes = bytes;
  }

  boolean isEmpty() {
    return bytes.length == 0;
  }

  void forEach(Sink sink) {
    for (Packing.Cursor in = new Packing.Cursor(bytes, 0); in.hasNext(); ) {
      boolean inFocus = in.next() == 1;
      sink.add(in.graph(in.next(), in.next()), inFocus);
    }
  }

  static final class Builder implements Sink {
    private final Bytes out = new Bytes();

    @Override
    public void add(Graph molecule, boolean inFocus) {
      Packing.add(inFocus ? 1 : 0, out);
      Packing.add(molecule.vertexCount(), out);
      Packing.add(molecule.edgeCount(), out);
      Packing.add(molecule, out);
    }

    Batch build() {
      return new Batch(Arrays.copyOf(out.array(), out.length()));
    }
  }
}

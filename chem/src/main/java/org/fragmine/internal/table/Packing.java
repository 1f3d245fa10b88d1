package org.fragmine.internal.table;

import java.nio.charset.StandardCharsets;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.notation.Bytes;

/** Numbers as bytes: four each where they must be found again, as few as will do elsewhere. */
public final class Packing {
  private Packing() {}

  static int intAt(byte[] bytes, int at) {
    return (bytes[at] << 24)
        | ((bytes[at + 1] & 0xff) << 16)
        | ((bytes[at + 2] & 0xff) << 8)
        | (bytes[at + 3] & 0xff);
  }

  static void setInt(byte[] bytes, int at, int value) {
    bytes[at] = (byte) (value >>> 24);
    bytes[at + 1] = (byte) (value >>> 16);
    bytes[at + 2] = (byte) (value >>> 8);
    bytes[at + 3] = (byte) value;
  }

  /** Adds a number in groups of seven bits, lowest first. */
  public static void add(int value, Bytes out) {
    int rest = value;
    while ((rest & ~0x7f) != 0) {
      out.add(rest | 0x80);
      rest >>>= 7;
    }
    out.add(rest);
  }

  /** Adds a graph's labels and edges, but not its size. */
  public static void add(Graph graph, Bytes out) {
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      add(graph.label(vertex), out);
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      add(graph.source(edge), out);
      add(graph.target(edge), out);
      // The rotation brings the ring mark down, so that a label takes one byte.
      add(Integer.rotateLeft(graph.edgeLabel(edge), 2), out);
    }
  }

  /** Adds a text, after its length. */
  public static void add(String text, Bytes out) {
    byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
    add(encoded.length, out);
    out.add(encoded);
  }

  /** Reads what was added. */
  public static final class Cursor {
    private final byte[] bytes;
    private int at;

    public Cursor(byte[] bytes, int at) {
      this.bytes = bytes;
      this.at = at;
    }

    public boolean hasNext() {
      return at < bytes.length;
    }

    public Graph graph(int vertices, int edges) {
      Graph.Builder graph = new Graph.Builder();
      for (int vertex = 0; vertex < vertices; vertex++) {
        graph.addVertex(next());
      }
      for (int edge = 0; edge < edges; edge++) {
        graph.addEdge(next(), next(), Integer.rotateRight(next(), 2));
      }
      return graph.build();
    }

    public String text() {
      int length = next();
      at += length;
      return new String(bytes, at - length, length, StandardCharsets.UTF_8);
    }

    public int next() {
      int value = 0;
      for (int shift = 0; ; shift += 7) {
        byte group = bytes[at++];
        value |= (group & 0x7f) << shift;
        if (group >= 0) {
          return value;
        }
      }
    }
  }
}

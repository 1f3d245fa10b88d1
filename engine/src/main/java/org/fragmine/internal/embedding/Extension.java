package org.fragmine.internal.embedding;

import java.util.BitSet;
import org.fragmine.internal.graph.Graph;

/**
 * A fragment grown by an edge or by a ring, with the places where it can grow so.
 *
 * <p>The grown graph keeps the parent's numbers and appends the new vertices and edges. An
 * occurrence is only a parent embedding and the images of the new vertices: most extensions are
 * pruned before their embeddings are needed in full.
 */
public final class Extension {
  private final Embeddings parent;
  private final Graph graph;
  private final BitSet ring;
  private final int oldVertices;
  private final int stride;
  private final IntList occurrences = new IntList();
  private final Support support;
  private int lastParent = -1;
  private int parentsExtended;

  /**
   * Starts with no occurrences.
   *
   * @param ring the edges of the added ring, old ones included; empty for a single edge
   */
  public Extension(Embeddings parent, Graph graph, BitSet ring) {
    this.parent = parent;
    this.graph = graph;
    this.ring = ring;
    this.oldVertices = parent.fragment().vertexCount();
    this.stride = 1 + graph.vertexCount() - oldVertices;
    this.support = new Support(parent.database().focusCount());
  }

  /** Adds an occurrence, in the order of the parent's embeddings. Spare images are ignored. */
  public void add(int parentEmbedding, int[] newImages) {
    occurrences.add(parentEmbedding);
    for (int i = 1; i < stride; i++) {
      occurrences.add(newImages[i - 1]);
    }
    support.add(parent.row(parentEmbedding));
    if (parentEmbedding != lastParent) {
      lastParent = parentEmbedding;
      parentsExtended++;
    }
  }

  public Embeddings parent() {
    return parent;
  }

  public Graph graph() {
    return graph;
  }

  public BitSet ring() {
    return ring;
  }

  /** Returns the first new edge; its source is a vertex of the parent. */
  public int initialEdge() {
    return parent.fragment().edgeCount();
  }

  public boolean startsWithRingEdge() {
    return graph.isRingEdge(initialEdge());
  }

  public boolean addsVertex() {
    return stride > 1;
  }

  public Support support() {
    return support;
  }

  /** Returns the number of occurrences. */
  public int size() {
    return occurrences.size() / stride;
  }

  public boolean extendsEveryEmbedding() {
    return parentsExtended == parent.size();
  }

  public int parentEmbedding(int occurrence) {
    return occurrences.get(occurrence * stride);
  }

  public int row(int occurrence) {
    return parent.row(parentEmbedding(occurrence));
  }

  public Graph host(int occurrence) {
    return parent.host(parentEmbedding(occurrence));
  }

  /** Returns where an occurrence puts a vertex of the grown graph. */
  public int image(int occurrence, int vertex) {
    return vertex < oldVertices
        ? parent.image(parentEmbedding(occurrence), vertex)
        : occurrences.get(occurrence * stride + 1 + vertex - oldVertices);
  }

  /** Returns the host's edge on which an occurrence puts an edge of the grown graph. */
  public int edgeImage(int occurrence, int edge) {
    return host(occurrence)
        .edgeBetween(image(occurrence, graph.source(edge)), image(occurrence, graph.target(edge)));
  }

  /** Returns this extension with only some of its occurrences. */
  public Extension retain(BitSet kept) {
    Extension rest = new Extension(parent, graph, ring);
    int[] newImages = new int[stride - 1];
    for (int i = kept.nextSetBit(0); i >= 0; i = kept.nextSetBit(i + 1)) {
      for (int vertex = 0; vertex < newImages.length; vertex++) {
        newImages[vertex] = image(i, oldVertices + vertex);
      }
      rest.add(parentEmbedding(i), newImages);
    }
    return rest;
  }

  /**
   * Builds the embeddings in full.
   *
   * @param fragment the grown graph, perhaps renumbered
   * @param numbering the grown graph's vertex for each of the fragment's
   */
  public Embeddings embeddings(Graph fragment, int[] numbering) {
    int[] rows = new int[size()];
    char[] images = new char[IntList.checkedSize((long) rows.length * numbering.length)];
    char[] unordered = new char[numbering.length];
    for (int occurrence = 0; occurrence < rows.length; occurrence++) {
      rows[occurrence] = row(occurrence);
      parent.copyImages(parentEmbedding(occurrence), unordered);
      for (int vertex = oldVertices; vertex < unordered.length; vertex++) {
        unordered[vertex] = (char) image(occurrence, vertex);
      }
      for (int vertex = 0; vertex < numbering.length; vertex++) {
        images[occurrence * numbering.length + vertex] = unordered[numbering[vertex]];
      }
    }
    return new Embeddings(parent.database(), fragment, rows, images, support);
  }
}

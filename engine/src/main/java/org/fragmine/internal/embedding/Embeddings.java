package org.fragmine.internal.embedding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.search.Database;

/**
 * A fragment and its embeddings, sorted by row. An embedding gives the row's vertex for each of the
 * fragment's, so a symmetric fragment has several embeddings in one place.
 */
public final class Embeddings {
  private final Database database;
  private final Graph fragment;
  private final int width;
  private final int[] rows;
  private final char[] images;
  private final Support support;

  Embeddings(Database database, Graph fragment, int[] rows, char[] images, Support support) {
    this.database = database;
    this.fragment = fragment;
    this.width = fragment.vertexCount();
    this.rows = rows;
    this.images = images;
    this.support = support;
  }

  /** Returns the fragments of one vertex, by ascending label. */
  public static List<Embeddings> ofVertices(Database database) {
    Map<Integer, IntList> places = new HashMap<>();
    for (int row = 0; row < database.size(); row++) {
      Graph graph = database.graph(row);
      for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
        IntList list = places.computeIfAbsent(graph.label(vertex), label -> new IntList());
        list.add(row);
        list.add(vertex);
      }
    }
    List<Embeddings> fragments = new ArrayList<>();
    places.entrySet().stream()
        .sorted(Map.Entry.comparingByKey())
        .forEach(entry -> fragments.add(ofVertex(database, entry.getKey(), entry.getValue())));
    return fragments;
  }

  private static Embeddings ofVertex(Database database, int label, IntList places) {
    int[] rows = new int[places.size() / 2];
    char[] images = new char[rows.length];
    Support support = new Support(database.focusCount());
    for (int i = 0; i < rows.length; i++) {
      rows[i] = places.get(2 * i);
      images[i] = (char) places.get(2 * i + 1);
      support.add(rows[i]);
    }
    Graph.Builder vertex = new Graph.Builder();
    vertex.addVertex(label);
    return new Embeddings(database, vertex.build(), rows, images, support);
  }

  Database database() {
    return database;
  }

  public Graph fragment() {
    return fragment;
  }

  public Support support() {
    return support;
  }

  public int size() {
    return rows.length;
  }

  public int row(int embedding) {
    return rows[embedding];
  }

  /** Returns the graph in which an embedding lies. */
  public Graph host(int embedding) {
    return database.graph(rows[embedding]);
  }

  /** Returns where an embedding puts a vertex of the fragment. */
  public int image(int embedding, int vertex) {
    return images[embedding * width + vertex];
  }

  void copyImages(int embedding, char[] target) {
    System.arraycopy(images, embedding * width, target, 0, width);
  }

  /** Returns the fragment's vertex that an embedding puts on a vertex of its host, or -1. */
  public int preimage(int embedding, int hostVertex) {
    int start = embedding * width;
    for (int vertex = 0; vertex < width; vertex++) {
      if (images[start + vertex] == hostVertex) {
        return vertex;
      }
    }
    return -1;
  }

  /** Returns the rows that contain the fragment, ascending. */
  public int[] distinctRows() {
    return Arrays.stream(rows).distinct().toArray();
  }
}

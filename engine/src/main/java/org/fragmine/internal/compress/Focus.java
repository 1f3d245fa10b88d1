package org.fragmine.internal.compress;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.fragmine.internal.graph.Canonical;
import org.fragmine.internal.graph.Components;
import org.fragmine.internal.graph.Embedder;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.RingRange;
import org.fragmine.internal.search.Control;
import org.fragmine.internal.search.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * The focus as the rounds so far have left it. Each row is held as its connected components, coded
 * and in canonical form, so that no greedy choice depends on the order of atoms or rows.
 */
final class Focus {
  /** Of n rows, the beam search sees about the square root of n times this. */
  private static final int SAMPLE_FACTOR = 60;

  private final List<Graph[]> rows;
  private final Control control;
  private boolean anyFolded;

  Focus(List<Graph> focus, Encoding encoding, Control control) {
    this.control = control;
    rows = new ArrayList<>(Collections.nCopies(focus.size(), new Graph[0]));
    forEachRow(
        row -> {
          Graph[] components = Components.of(focus.get(row)).toArray(new Graph[0]);
          for (int i = 0; i < components.length; i++) {
            components[i] = encoding.encode(Canonical.form(components[i]));
          }
          rows.set(row, components);
        });
  }

  /** Returns k, where the sample is every k-th row. */
  int stride() {
    return Math.max(1, (int) Math.sqrt((double) rows.size() / SAMPLE_FACTOR));
  }

  /** Returns every k-th row in the order of their hashes, which keeps duplicates in proportion. */
  List<Part> sample(@Nullable RingRange rings) {
    long rowMask = 2L * Integer.highestOneBit(rows.size()) - 1;
    long[] keys = new long[rows.size()];
    for (int row = 0; row < keys.length; row++) {
      long hash = 0;
      for (Graph component : rows.get(row)) {
        hash += hash(component);
      }
      keys[row] = (hash & ~rowMask) | row;
    }
    Arrays.sort(keys);
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < keys.length && !control.stopped(); i += stride()) {
      for (Graph component : rows.get((int) (keys[i] & rowMask))) {
        parts.add(new Part(i, component, rings));
      }
    }
    return parts;
  }

  private static long hash(Graph graph) {
    long hash = KeyNumbers.mix(graph.label(0));
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      hash =
          KeyNumbers.mix(
              hash + (long) Graph.MAX_VERTICES * graph.source(edge) + graph.target(edge));
      hash =
          KeyNumbers.mix(
              hash
                  + ((long) graph.label(graph.target(edge)) << Integer.SIZE)
                  + graph.edgeLabel(edge));
    }
    return hash;
  }

  /** How often a fragment occurs without overlap, and in how many rows. */
  record Tally(int instances, int rows) {}

  /** Counts the instances of a coded fragment in all rows. */
  Tally tally(Graph fragment) {
    Embedder embedder = Embedder.of(sealed(fragment));
    int instances = 0;
    int rowCount = 0;
    for (Graph[] row : rows) {
      int before = instances;
      for (Graph component : row) {
        instances += embedder.disjoint(sealed(component)).size();
      }
      rowCount += instances > before ? 1 : 0;
    }
    return new Tally(instances, rowCount);
  }

  /** Replaces the instances that {@link #tally} counts. */
  void fold(Graph fragment) {
    Embedder embedder = Embedder.of(sealed(fragment));
    forEachRow(
        row -> {
          Graph[] components = rows.get(row);
          for (int i = 0; i < components.length; i++) {
            components[i] = fold(components[i], fragment, embedder.disjoint(sealed(components[i])));
          }
        });
    anyFolded = true;
  }

  private static Graph fold(Graph host, Graph fragment, List<int[]> instances) {
    BitSet edges = new BitSet();
    for (int[] image : instances) {
      for (int edge = 0; edge < fragment.edgeCount(); edge++) {
        edges.set(host.edgeBetween(image[fragment.source(edge)], image[fragment.target(edge)]));
      }
    }
    return host.relabel(
        host::label,
        edge -> edges.get(edge) ? Encoding.folded(host.edgeLabel(edge)) : host.edgeLabel(edge));
  }

  /** With its number of folded edges in each label, a match takes an earlier instance whole. */
  private Graph sealed(Graph graph) {
    if (!anyFolded) {
      return graph;
    }
    int[] folded = new int[graph.vertexCount()];
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (Encoding.isFolded(graph, edge)) {
        folded[graph.source(edge)]++;
        folded[graph.target(edge)]++;
      }
    }
    return graph.relabel(
        vertex -> graph.label(vertex) * Graph.MAX_VERTICES + folded[vertex], graph::edgeLabel);
  }

  private void forEachRow(IntConsumer action) {
    Parallel.forEach(IntStream.range(0, rows.size()).boxed().toList(), control, action::accept);
  }
}

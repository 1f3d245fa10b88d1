package org.fragmine.internal.growth;

import java.util.concurrent.atomic.AtomicInteger;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.RingSystems;
import org.fragmine.internal.search.Control;
import org.fragmine.internal.search.Database;

/**
 * The whole database in one array, less its infrequent bonds. A molecule is known by its offset.
 * There it has its row (just before), where each atom's {@link Arc}s start, and then the arcs.
 */
final class PackedGraphs {
  private static final int ROWS_PER_BATCH = 512;

  /** About what the last-level cache of a laptop holds. */
  private static final int CACHED_INTS = 6 << 20;

  /** Set beside an atom's start if a lower atom is symmetric to it. */
  private static final int MIRRORED = 1 << 31;

  private final Database database;
  private final BondTypes types;
  private final int[] offsets;
  private final int[] data;
  private final int maxVertices;

  PackedGraphs(Database database, BondTypes types, Control control) {
    this.database = database;
    this.types = types;
    offsets = new int[database.size()];
    long size = 0;
    int largest = 0;
    for (int row = 0; row < offsets.length; row++) {
      Graph graph = database.graph(row);
      offsets[row] = (int) (size + 1);
      size += 2L + graph.vertexCount() + 2L * graph.edgeCount();
      largest = Math.max(largest, graph.vertexCount());
    }
    data = Heap.ints(size);
    maxVertices = largest;
    AtomicInteger nextRow = new AtomicInteger();
    int threads = Math.min(control.threads(), 1 + offsets.length / ROWS_PER_BATCH);
    Crew.run(threads, control, index -> new Packer().packBatches(nextRow, control));
  }

  int maxVertices() {
    return maxVertices;
  }

  boolean outgrowsCache() {
    return data.length > CACHED_INTS;
  }

  BondTypes types() {
    return types;
  }

  int row(int molecule) {
    return data[molecule - 1];
  }

  /** Returns where an atom's arcs start. They end where those of the next atom start. */
  int firstArc(int molecule, int atom) {
    return data[molecule + atom] & ~MIRRORED;
  }

  int arc(int index) {
    return data[index];
  }

  /** Makes the root above a seed, with an occurrence at each atom that has the seed's label. */
  Node plant(Seed seed, Embeddings embeddings) {
    Extension via = new Extension(0, Extension.NEW_VERTEX, 0, 0, 0);
    for (int row = 0; row < offsets.length; row++) {
      int before = via.endOccurrence;
      plant(row, seed.label(), embeddings, via);
      if (database.inFocus(row)) {
        via.support += Integer.signum(via.endOccurrence - before);
        embeddings.focusEnd = embeddings.end;
      } else {
        via.complementSupport += Integer.signum(via.endOccurrence - before);
      }
    }
    return new Node(seed, via, embeddings);
  }

  private void plant(int row, int label, Embeddings embeddings, Extension via) {
    Graph graph = database.graph(row);
    int embedding = -1;
    for (int atom = 0; atom < graph.vertexCount(); atom++) {
      if (graph.label(atom) == label && (data[offsets[row] + atom] & MIRRORED) == 0) {
        if (embedding < 0) {
          embedding = embeddings.addEmpty(offsets[row], graph.vertexCount());
        }
        embeddings.setOccurrence(via.endOccurrence++, embedding, atom);
      }
    }
  }

  private final class Packer {
    private final Sketch sketch = new Sketch();
    private final RingSystems systems = new RingSystems();
    private final boolean[] mirrored = new boolean[maxVertices];

    void packBatches(AtomicInteger nextRow, Control control) {
      while (!control.stopped()) {
        int first = nextRow.getAndAdd(ROWS_PER_BATCH);
        if (first >= offsets.length) {
          return;
        }
        for (int row = first; row < Math.min(first + ROWS_PER_BATCH, offsets.length); row++) {
          pack(row);
        }
      }
    }

    private void pack(int row) {
      draw(database.graph(row));
      for (int atom = 0; atom < sketch.vertexCount(); atom++) {
        flagTwins(atom);
      }
      write(row);
    }

    private void draw(Graph graph) {
      systems.find(graph);
      sketch.truncate(0);
      for (int atom = 0; atom < graph.vertexCount(); atom++) {
        mirrored[sketch.addVertex()] = false;
      }
      for (int edge = 0; edge < graph.edgeCount(); edge++) {
        int type = types.of(graph, edge);
        if (type >= 0) {
          int source = graph.source(edge);
          int target = graph.target(edge);
          int cyclic = systems.of(source) == systems.of(target) ? Arc.CYCLIC : 0;
          sketch.addArc(source, Arc.of(type, target) | cyclic);
          sketch.addArc(target, Arc.of(types.reverse(type), source) | cyclic);
        }
      }
    }

    /** Gathers each set of twins among an atom's arcs, and gives it a class. */
    private void flagTwins(int atom) {
      int[] arcs = sketch.arcs(atom);
      int degree = sketch.degree(atom);
      int twinClass = 1;
      for (int first = 0, end; first + 1 < degree && twinClass <= Arc.TWIN_CLASSES; first = end) {
        end = first + 1;
        for (int i = end; i < degree; i++) {
          int arc = arcs[i];
          if (Arc.key(arc) == Arc.key(arcs[first])
              && sketch.areTwins(atom, Arc.target(arcs[first]), Arc.target(arc))) {
            sketch.markMirrored(mirrored);
            arcs[i] = arcs[end];
            arcs[end++] = Arc.inTwinClass(arc, twinClass);
          }
        }
        if (end > first + 1) {
          arcs[first] = Arc.inTwinClass(arcs[first], twinClass++);
        }
      }
    }

    private void write(int row) {
      int molecule = offsets[row];
      int atoms = sketch.vertexCount();
      int end = molecule + atoms + 1;
      data[molecule - 1] = row;
      for (int atom = 0; atom < atoms; atom++) {
        data[molecule + atom] = mirrored[atom] ? end | MIRRORED : end;
        System.arraycopy(sketch.arcs(atom), 0, data, end, sketch.degree(atom));
        end += sketch.degree(atom);
      }
      data[molecule + atoms] = end;
    }
  }
}

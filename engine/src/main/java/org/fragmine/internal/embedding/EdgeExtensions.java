package org.fragmine.internal.embedding;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.fragmine.internal.code.Restriction;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Control;
import org.jspecify.annotations.Nullable;

/**
 * Finds a fragment's extensions by one edge, by looking around each extendable vertex of each
 * embedding. The cost is the number of embeddings times the size of the fragment.
 */
public final class EdgeExtensions {
  private final Embeddings parent;
  private final Graph fragment;
  private final Restriction restriction;
  private final Constraints limits;
  private final List<Extension> found = new ArrayList<>();
  private final int[] newImage = new int[1];

  /** By vertex of the host. Never cleared: an entry counts only if the embedding confirms it. */
  private int[] preimages = new int[0];

  /** The edges seen at each source so far. There are few, so a chain serves as a map. */
  private final @Nullable Seen[] seenAtSource;

  /** An edge from some source, and its extension if it is allowed. */
  private static final class Seen {
    final int target;
    final int edgeLabel;
    final int targetLabel;
    @Nullable Extension extension;
    @Nullable Seen next;

    Seen(int target, int edgeLabel, int targetLabel) {
      this.target = target;
      this.edgeLabel = edgeLabel;
      this.targetLabel = targetLabel;
    }
  }

  private EdgeExtensions(Embeddings parent, Restriction restriction, Constraints limits) {
    this.parent = parent;
    this.fragment = parent.fragment();
    this.restriction = restriction;
    this.limits = limits;
    this.seenAtSource = new Seen[fragment.vertexCount()];
  }

  /** Returns the allowed extensions within the size limits; only some, once the search stops. */
  public static List<Extension> of(
      Embeddings parent, Restriction restriction, Constraints limits, Control control) {
    EdgeExtensions scan = new EdgeExtensions(parent, restriction, limits);
    int[] sources = scan.extendableVertices();
    for (int embedding = 0; embedding < parent.size() && !control.stopped(); embedding++) {
      scan.lookAround(embedding, sources);
    }
    return scan.found;
  }

  /**
   * Returns the extensions, at any vertex, that occur in all of the fragment's rows. This is far
   * cheaper than finding all, since a vertex is left alone once its extensions have missed a row.
   */
  public static List<Extension> inEveryRow(Embeddings parent, Constraints limits, Control control) {
    EdgeExtensions scan = new EdgeExtensions(parent, Restriction.NONE, limits);
    int[] sources = scan.extendableVertices();
    int rows = 0;
    for (int embedding = 0; embedding < parent.size() && sources.length > 0; embedding++) {
      if (control.stopped()) {
        return List.of();
      }
      scan.lookAround(embedding, sources);
      if (embedding + 1 == parent.size() || parent.row(embedding + 1) != parent.row(embedding)) {
        sources = scan.retainThoseIn(++rows, sources);
      }
    }
    return scan.found;
  }

  private int[] extendableVertices() {
    return IntStream.range(0, fragment.vertexCount()).filter(restriction::isExtendable).toArray();
  }

  /** Drops the extensions that are in fewer rows, and returns the sources of the others. */
  private int[] retainThoseIn(int rows, int[] sources) {
    if (!found.removeIf(extension -> extension.support().rows() < rows) && rows > 1) {
      return sources;
    }
    BitSet left = new BitSet();
    found.forEach(extension -> left.set(extension.graph().source(extension.initialEdge())));
    return left.stream().toArray();
  }

  private void lookAround(int embedding, int[] sources) {
    Graph host = parent.host(embedding);
    if (preimages.length < host.vertexCount()) {
      preimages = new int[2 * host.vertexCount()];
    }
    for (int vertex = 0; vertex < fragment.vertexCount(); vertex++) {
      preimages[parent.image(embedding, vertex)] = vertex;
    }
    for (int source : sources) {
      lookAround(host, embedding, source);
    }
  }

  private void lookAround(Graph host, int embedding, int source) {
    int vertex = parent.image(embedding, source);
    int degree = host.degree(vertex);
    int unused = degree - fragment.degree(source);
    for (int i = 0; i < degree && unused > 0; i++) {
      int neighbour = host.neighbour(vertex, i);
      if (!isCovered(embedding, neighbour)) {
        unused--;
        if (host.degree(neighbour) > 1 || !hasEarlierTwin(host, embedding, vertex, i)) {
          add(host, embedding, source, fragment.vertexCount(), i);
        }
      }
    }
    // Any unused edges that are left close cycles, which is rare.
    for (int i = 0; i < degree && unused > 0; i++) {
      int neighbour = host.neighbour(vertex, i);
      int target = preimages[neighbour];
      if (target > source
          && isCovered(embedding, neighbour)
          && fragment.edgeBetween(source, target) < 0) {
        add(host, embedding, source, target, i);
      }
    }
  }

  private boolean isCovered(int embedding, int hostVertex) {
    return parent.image(embedding, preimages[hostVertex]) == hostVertex;
  }

  /**
   * Tells whether a leaf of the host has an uncovered equal, as among the fluorines of CF3.
   * Swapping the two maps the host onto itself, so an embedding that takes the later one adds
   * nothing.
   */
  private boolean hasEarlierTwin(Graph host, int embedding, int vertex, int neighbourIndex) {
    int leaf = host.neighbour(vertex, neighbourIndex);
    int edgeLabel = host.edgeLabel(host.edgeAt(vertex, neighbourIndex));
    for (int i = 0; i < neighbourIndex; i++) {
      int twin = host.neighbour(vertex, i);
      if (host.label(twin) == host.label(leaf)
          && host.degree(twin) == 1
          && host.edgeLabel(host.edgeAt(vertex, i)) == edgeLabel
          && !isCovered(embedding, twin)) {
        return true;
      }
    }
    return false;
  }

  private void add(Graph host, int embedding, int source, int target, int neighbourIndex) {
    int vertex = parent.image(embedding, source);
    int edge = host.edgeAt(vertex, neighbourIndex);
    newImage[0] = host.opposite(edge, vertex);
    Extension extension = extension(source, target, host.edgeLabel(edge), host.label(newImage[0]));
    if (extension != null) {
      extension.add(embedding, newImage);
    }
  }

  private @Nullable Extension extension(int source, int target, int edgeLabel, int targetLabel) {
    Seen last = null;
    for (Seen seen = seenAtSource[source]; seen != null; seen = seen.next) {
      if (seen.target == target && seen.edgeLabel == edgeLabel && seen.targetLabel == targetLabel) {
        return seen.extension;
      }
      last = seen;
    }
    Seen seen = new Seen(target, edgeLabel, targetLabel);
    if (last == null) {
      seenAtSource[source] = seen;
    } else {
      last.next = seen;
    }
    int vertices = Math.max(fragment.vertexCount(), target + 1);
    if (limits.fits(vertices, fragment.edgeCount() + 1)
        && restriction.allows(source, target, edgeLabel, targetLabel)) {
      Graph.Builder grown = fragment.toBuilder();
      if (target == fragment.vertexCount()) {
        grown.addVertex(targetLabel);
      }
      grown.addEdge(source, target, edgeLabel);
      seen.extension = new Extension(parent, grown.build(), new BitSet(0));
      found.add(seen.extension);
    }
    return seen.extension;
  }
}

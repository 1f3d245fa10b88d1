package org.fragmine.internal.growth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.search.Constraints;

/**
 * Turns a set of extensions into a node's children.
 *
 * <p>The set may be any that every wanted fragment below the node has a member of. A child then
 * answers for the fragments that contain it and no child before it. The rarest go first: a fragment
 * is reached through its rarest parts, where embeddings are few, and the frequent children are left
 * with few extensions to combine with.
 */
final class Branching {
  private final DuplicateTest duplicates;
  private final Constraints constraints;
  private final BondTypes types;

  long duplicatesPruned;

  Branching(Search search, Trail trail) {
    duplicates = new DuplicateTest(trail, search.graphs.maxVertices(), search.control);
    constraints = search.constraints;
    types = search.types;
  }

  /** Returns the set that has fewer arcs, the second if they have as many. */
  static List<Extension> cheaper(List<Extension> one, List<Extension> other) {
    return arcCount(one) < arcCount(other) ? one : other;
  }

  /** Returns the set that has fewer extensions, the first if they have as many. */
  static List<Extension> fewer(List<Extension> one, List<Extension> other) {
    return other.size() < one.size() ? other : one;
  }

  /** Returns all extensions that are not excluded. */
  static List<Extension> open(Node node) {
    List<Extension> open = new ArrayList<>(node.extensions.length);
    for (Extension extension : node.extensions) {
      if (!extension.isExcluded()) {
        open.add(extension);
      }
    }
    return open;
  }

  /** Returns the extension that adds the seed's next edge, if it is frequent. */
  List<Extension> alongSeed(Node node) {
    Graph start = node.seed.start();
    int edge = node.edgeCount;
    int source = start.source(edge);
    int target = start.target(edge);
    int type = types.of(start, edge);
    for (Extension extension : node.extensions) {
      // A closure runs from the earlier vertex to the later; the seed lists it the other way.
      boolean same =
          extension.closesRing()
              ? extension.source == target
                  && extension.target == source
                  && types.reverse(extension.type) == type
              : extension.source == source && target > source && extension.type == type;
      if (same) {
        return List.of(extension);
      }
    }
    return List.of();
  }

  /** Ranks the extensions, and makes children of those that fit and are no duplicates. */
  void branch(Node node, List<Extension> needed) {
    Extension[] children = needed.toArray(Node.NO_EXTENSIONS);
    sortRarestFirst(children);
    int count = 0;
    for (Extension extension : children) {
      if (constraints.fits(node.vertexCountWith(extension), node.edgeCount + 1)) {
        extension.rank = duplicates.test(node, extension, children, count);
        if (extension.rank == DuplicateTest.CANONICAL) {
          extension.rank = count;
          children[count++] = extension;
        } else {
          duplicatesPruned++;
        }
      }
    }
    node.children = count == children.length ? children : Arrays.copyOf(children, count);
  }

  private static void sortRarestFirst(Extension[] extensions) {
    for (int i = 1; i < extensions.length; i++) {
      Extension moved = extensions[i];
      int at = i;
      for (; at > 0 && extensions[at - 1].arcCount > moved.arcCount; at--) {
        extensions[at] = extensions[at - 1];
      }
      extensions[at] = moved;
    }
  }

  private static long arcCount(List<Extension> extensions) {
    long sum = 0;
    for (Extension extension : extensions) {
      sum += extension.arcCount;
    }
    return sum;
  }
}

package org.fragmine.internal.match;

import java.util.Arrays;
import java.util.List;
import org.fragmine.internal.graph.Graph;
import org.jspecify.annotations.Nullable;

/**
 * Fragments spelled out edge by edge, with common beginnings stored once. A {@link Walk} embeds
 * each beginning once for all the fragments that share it.
 *
 * <p>A fragment is spelled in the order of its vertices, so each vertex but the first needs an
 * earlier neighbour. Code words and SMILES have such an order, and canonical ones share the most.
 * The tree is built in time linear in the fragments' edges, and is then safe to share.
 */
public final class PrefixTree {
  /** The most edges that a fragment may have. A walk recurses once an edge. */
  public static final int MAX_EDGES = 1_000;

  /** The source of the step that places a fragment's first vertex. */
  static final int ANYWHERE = -1;

  final Node root = new Node(0, null);
  private final Node[] ends;
  private final LabelMasks masks;
  private int nodeCount = 1;

  private PrefixTree(List<Graph> fragments, LabelMasks masks, boolean breakSymmetry) {
    this.masks = masks;
    ends = new Node[fragments.size()];
    for (int index = 0; index < ends.length; index++) {
      ends[index] = insert(fragments.get(index), breakSymmetry);
      ends[index].add(index);
    }
  }

  /** Returns a tree whose walks may skip embeddings that differ by a fragment's symmetry. */
  public static PrefixTree of(List<Graph> fragments, LabelMasks masks) {
    return new PrefixTree(fragments, masks, true);
  }

  /** Returns a tree whose walks visit symmetric embeddings too. */
  public static PrefixTree withAllEmbeddings(List<Graph> fragments) {
    return new PrefixTree(fragments, LabelMasks.EXACT, false);
  }

  public int fragmentCount() {
    return ends.length;
  }

  int nodeCount() {
    return nodeCount;
  }

  Node end(int fragment) {
    return ends[fragment];
  }

  /** Joins the labels that a step asks for. */
  static long key(int edgeLabel, int vertexLabel) {
    return ((long) edgeLabel << 32) | (vertexLabel & 0xffff_ffffL);
  }

  private Node insert(Graph fragment, boolean breakSymmetry) {
    int[] treeEdge = treeEdges(fragment);
    Symmetry symmetry =
        breakSymmetry ? Symmetry.of(fragment, treeEdge) : Symmetry.ignored(fragment);
    long firstMask = key(0, masks.ofVertex(fragment.label(0)));
    Node node = child(root, Step.first(firstMask), key(0, fragment.label(0)));
    for (int vertex = 1; vertex < treeEdge.length; vertex++) {
      int label = fragment.label(vertex);
      int edgeLabel = fragment.edgeLabel(treeEdge[vertex]);
      int source = fragment.opposite(treeEdge[vertex], vertex);
      long mask = key(masks.ofEdge(edgeLabel), masks.ofVertex(label));
      Step step = new Step(source, vertex, mask, symmetry.below(vertex), symmetry.above(vertex));
      node = child(node, step, key(edgeLabel, label));
      if (fragment.edgeCount() >= fragment.vertexCount()) {
        node = closeCycles(node, fragment, vertex, treeEdge[vertex]);
      }
    }
    return node;
  }

  private Node closeCycles(Node start, Graph fragment, int vertex, int treeEdge) {
    Node node = start;
    for (int edge = treeEdge + 1; edge < fragment.edgeCount(); edge++) {
      if (Math.max(fragment.source(edge), fragment.target(edge)) == vertex) {
        int label = fragment.edgeLabel(edge);
        long mask = key(masks.ofEdge(label), 0);
        node =
            child(node, Step.closing(vertex, fragment.opposite(edge, vertex), mask), key(label, 0));
      }
    }
    return node;
  }

  /** Returns, for each vertex but the first, the first edge that joins it to an earlier one. */
  private static int[] treeEdges(Graph fragment) {
    if (fragment.vertexCount() == 0 || fragment.edgeCount() > MAX_EDGES) {
      throw new IllegalArgumentException("an empty or oversized fragment");
    }
    int[] treeEdge = new int[fragment.vertexCount()];
    Arrays.fill(treeEdge, -1);
    for (int edge = fragment.edgeCount() - 1; edge >= 0; edge--) {
      treeEdge[Math.max(fragment.source(edge), fragment.target(edge))] = edge;
    }
    for (int vertex = 1; vertex < treeEdge.length; vertex++) {
      if (treeEdge[vertex] < 0) {
        throw new IllegalArgumentException("no earlier neighbour of " + vertex + " in " + fragment);
      }
    }
    return treeEdge;
  }

  private Node child(Node parent, Step step, long key) {
    Branch branch = parent.branch(step);
    int place = Arrays.binarySearch(branch.keys, key);
    return place >= 0
        ? branch.children[place]
        : branch.insert(~place, key, new Node(nodeCount++, parent));
  }

  /**
   * One edge of a spelling, but for its labels. It reaches a new vertex if the target is greater
   * than the source, and closes a cycle otherwise. See {@link Symmetry} for below and above.
   */
  record Step(int source, int target, long mask, int below, int above) {
    static Step first(long mask) {
      return new Step(ANYWHERE, 0, mask, Symmetry.NONE, 0);
    }

    static Step closing(int source, int target, long mask) {
      return new Step(source, target, mask, Symmetry.NONE, 0);
    }

    // Spelled out, since the generated equals is slow to start.
    boolean sameAs(Step other) {
      return source == other.source
          && target == other.target
          && mask == other.mask
          && below == other.below
          && above == other.above;
    }
  }

  /** A beginning of one or more fragments. */
  static final class Node {
    private static final Branch[] NO_BRANCHES = {};
    private static final int[] NO_FRAGMENTS = {};

    final int id;
    final @Nullable Node parent;
    Branch[] branches = NO_BRANCHES;

    /** The fragments that end here. */
    int[] fragments = NO_FRAGMENTS;

    int fragmentCount;

    Node(int id, @Nullable Node parent) {
      this.id = id;
      this.parent = parent;
    }

    private void add(int fragment) {
      if (fragmentCount == fragments.length) {
        fragments = Arrays.copyOf(fragments, 2 * fragmentCount + 1);
      }
      fragments[fragmentCount++] = fragment;
    }

    private Branch branch(Step step) {
      for (Branch branch : branches) {
        if (branch.step.sameAs(step)) {
          return branch;
        }
      }
      branches = Arrays.copyOf(branches, branches.length + 1);
      branches[branches.length - 1] = new Branch(step);
      return branches[branches.length - 1];
    }
  }

  /** The children that one step leads to, sorted by their labels. */
  static final class Branch {
    /** A scan of so few keys is quicker than a binary search, whose jumps are hard to predict. */
    private static final int SHORT_LIST = 8;

    final Step step;
    private final long mask;
    private long[] keys = {};
    private Node[] children = {};

    Branch(Step step) {
      this.step = step;
      mask = step.mask();
    }

    /** Returns the child that accepts these labels of a host, if any. */
    @Nullable Node child(long hostKey) {
      long key = hostKey & mask;
      if (keys.length > SHORT_LIST) {
        int place = Arrays.binarySearch(keys, key);
        return place < 0 ? null : children[place];
      }
      for (int place = 0; place < keys.length; place++) {
        if (keys[place] == key) {
          return children[place];
        }
      }
      return null;
    }

    private Node insert(int place, long key, Node child) {
      int moved = keys.length - place;
      keys = Arrays.copyOf(keys, keys.length + 1);
      children = Arrays.copyOf(children, keys.length);
      System.arraycopy(keys, place, keys, place + 1, moved);
      System.arraycopy(children, place, children, place + 1, moved);
      keys[place] = key;
      children[place] = child;
      return child;
    }
  }
}

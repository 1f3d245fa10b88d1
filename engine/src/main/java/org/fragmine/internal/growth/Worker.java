package org.fragmine.internal.growth;

import java.util.List;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.RingRange;
import org.fragmine.internal.growth.NodeStack.Task;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Counters;
import org.fragmine.internal.search.Found;
import org.fragmine.internal.search.ReportKind;
import org.jspecify.annotations.Nullable;

/** One thread of the search. It visits node after node, depth first. */
final class Worker {
  private static final String PRUNED_OPEN_RING = "pruned_by_open_ring";
  private static final double PROGRESS_STEP = 0.001;

  private final Search search;
  private final Constraints constraints;
  private final NodeStack stack;
  private final EmbeddingPool pool;
  private final Trail trail;
  private final Extender extender;
  private final Branching branching;
  private final @Nullable OpenRings openRings;
  private final @Nullable RingProbe probe;
  private final @Nullable Closure closure;

  private long nodes;
  private long prunedByOpenRing;
  private double shareDone;

  Worker(Search search, NodeStack stack) {
    this.search = search;
    this.stack = stack;
    constraints = search.constraints;
    pool = new EmbeddingPool(search.control.heapBytes() / search.control.threads());
    trail = new Trail(search.types, search.graphs.maxVertices());
    extender = new Extender(search.graphs);
    branching = new Branching(search, trail);
    RingRange range = constraints.rings();
    if (range == null) {
      openRings = null;
      probe = null;
    } else {
      openRings = new OpenRings(trail, search.types, range);
      probe = new RingProbe(search, trail, openRings, range, pool);
    }
    closure =
        constraints.report() == ReportKind.ALL ? null : new Closure(search, trail, extender, probe);
  }

  void run() {
    try {
      for (Task task = nextTask(); task != null; task = nextTask()) {
        visit(task.parent(), task.child());
      }
    } finally {
      search.advance(shareDone);
      addCounts(search.control.counters());
    }
  }

  private @Nullable Task nextTask() {
    if (search.isOver()) {
      return null;
    }
    Task task = stack.take();
    if (task != null) {
      return task;
    }
    search.throttle.rest();
    Seed seed = search.takeSeed();
    if (seed == null) {
      return search.steal();
    }
    Node root = search.graphs.plant(seed, pool.take());
    root.share = search.sharePerSeed();
    root.unbuilt.set(1);
    return new Task(root, root.via);
  }

  private void visit(Node parent, Extension via) {
    Node node = new Node(parent, via, pool.take());
    node.share = parent.share / Math.max(1, parent.children.length);
    int minSupport = Math.max(constraints.minSupport(), search.sink.minSupport());
    search.throttle.enter(node, search::isOver);
    trail.moveTo(node);
    if (via.support >= minSupport && isWanted(parent, via)) {
      expand(parent, node, minSupport);
    }
    if (parent.unbuilt.decrementAndGet() == 0) {
      release(parent);
    }
    if (node.children.length > 0) {
      node.unbuilt.set(node.children.length);
      stack.push(node);
    } else {
      release(node);
      finish(node.share);
    }
  }

  private void release(Node node) {
    pool.give(node.embeddings);
    search.throttle.leave(node);
  }

  private boolean isWanted(Node parent, Extension via) {
    return via.support == parent.via.support
        || search.sink.wantsAnyInRowsOf(new Report(parent.embeddings, via));
  }

  private void expand(Node parent, Node node, int minSupport) {
    nodes++;
    search.reach(node);
    if (openRings != null && node.edgeCount > 0) {
      node.ringsComplete = openRings.completeAfter(node.via, parent.ringsComplete);
    }
    if (node.edgeCount < constraints.maxEdges()) {
      extender.extendFocus(parent, node, minSupport, trail.bannedTypes(), closure != null);
    }
    List<Extension> needed;
    if (node.edgeCount < node.seed.start().edgeCount()) {
      needed = branching.alongSeed(node);
    } else if (openRings != null && !node.ringsComplete && !node.inCopies) {
      needed = openRings.towardsClosing(node);
      prunedByOpenRing += node.extensions.length - needed.size();
    } else {
      needed = closure == null ? Branching.open(node) : closure.examine(parent, node);
      if (isCandidate(node) && (closure == null || !closure.isAbsorbed(node))) {
        report(parent, node);
      }
    }
    branching.branch(node, needed);
    if (node.children.length > 0) {
      extender.extendComplement(parent, node);
      Occurrences.list(node, node.children);
    }
  }

  private boolean isCandidate(Node node) {
    return node.vertexCount >= constraints.minVertices()
        && constraints.fits(node.vertexCount, node.edgeCount)
        && node.via.complementSupport <= constraints.maxComplementSupport();
  }

  private void report(Node parent, Node node) {
    // A stop may have cut a probe short, and then the node is not known to be closed.
    if (!search.control.stopped()) {
      search.sink.accept(new Report(parent.embeddings, node.via));
    }
  }

  private void finish(double share) {
    shareDone += share;
    if (shareDone > PROGRESS_STEP) {
      search.advance(shareDone);
      shareDone = 0;
    }
  }

  private void addCounts(Counters counters) {
    long probed = probe == null ? 0 : probe.extender().embeddingsMade;
    counters.add(Counters.NODES, nodes);
    counters.add(Counters.FRAGMENTS, extender.extensionsCounted + extender.extensionsInfrequent);
    counters.add(Counters.EMBEDDINGS, extender.embeddingsMade + probed);
    counters.add(Counters.PRUNED_SUPPORT, extender.extensionsInfrequent);
    counters.add(Counters.PRUNED_CANONICAL, branching.duplicatesPruned);
    counters.add(Counters.PRUNED_PERFECT, closure == null ? 0 : closure.extensionsPruned);
    if (openRings != null) {
      counters.add(PRUNED_OPEN_RING, prunedByOpenRing);
    }
  }

  /** The fragment at which the trail stands. Its rows are read off its occurrences. */
  private final class Report implements Found {
    private final Embeddings inParent;
    private final Extension via;

    Report(Embeddings inParent, Extension via) {
      this.inParent = inParent;
      this.via = via;
    }

    @Override
    public Graph graph() {
      return trail.graph();
    }

    @Override
    public int support() {
      return via.support;
    }

    @Override
    public int complementSupport() {
      return via.complementSupport;
    }

    @Override
    public int[] rows() {
      int[] rows = new int[via.support + via.complementSupport];
      int count = 0;
      int last = 0;
      for (int i = via.firstOccurrence; i < via.endOccurrence; i++) {
        int embedding = Embeddings.embeddingOf(inParent.occurrences[i]);
        int molecule = Embeddings.molecule(inParent.data, embedding);
        if (molecule != last) {
          rows[count++] = search.graphs.row(molecule);
          last = molecule;
        }
      }
      return rows;
    }
  }
}

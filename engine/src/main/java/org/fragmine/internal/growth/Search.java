package org.fragmine.internal.growth;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.fragmine.internal.growth.NodeStack.Task;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Control;
import org.fragmine.internal.search.FragmentSink;
import org.jspecify.annotations.Nullable;

/** One pass over the search trees: what its workers share, and how they share the work. */
final class Search {
  private static final long SHORTEST_WAIT_NANOS = 20_000;
  private static final long LONGEST_WAIT_NANOS = 2_000_000;

  final PackedGraphs graphs;
  final BondTypes types;
  final Constraints constraints;
  final FragmentSink sink;
  final Control control;

  /** Whether perfect extensions may prune, as they may if no frequent fragment is too large. */
  final boolean mayPrune;

  final @Nullable Copies copies;
  final Throttle throttle;

  private final List<Seed> seeds;
  private final AtomicInteger seedsLeft;
  private final NodeStack[] stacks;

  /** The workers that have work or are looking for it. */
  private final AtomicInteger busy;

  private @Nullable Predicate<Node> giveUp;
  private volatile boolean givenUp;
  private volatile boolean over;
  private double shareDone;

  Search(
      Forest forest,
      Constraints constraints,
      boolean mayPrune,
      FragmentSink sink,
      Control control) {
    this.graphs = forest.graphs();
    this.types = graphs.types();
    this.seeds = forest.seeds();
    this.constraints = constraints;
    this.mayPrune = mayPrune;
    this.copies = forest.copies();
    this.sink = sink;
    this.control = control;
    throttle = new Throttle(control.heapBytes());
    seedsLeft = new AtomicInteger(seeds.size());
    stacks = new NodeStack[control.threads()];
    for (int i = 0; i < stacks.length; i++) {
      stacks[i] = new NodeStack();
    }
    busy = new AtomicInteger(stacks.length);
  }

  void run() {
    Crew.run(stacks.length, control, index -> new Worker(this, stacks[index]).run());
  }

  /** Runs as a trial, which shows no progress. Tells whether it finished without giving up. */
  boolean finishes(Predicate<Node> giveUpAt) {
    giveUp = giveUpAt;
    run();
    return !givenUp && !control.stopped();
  }

  /** Notes that a worker has reached a node. */
  void reach(Node node) {
    if (giveUp != null && giveUp.test(node)) {
      givenUp = true;
      over = true;
    }
  }

  boolean isOver() {
    return over || control.stopped();
  }

  /** Returns a seed that nobody has yet, the most frequent first, or null. */
  @Nullable Seed takeSeed() {
    int index = seedsLeft.get() > 0 ? seedsLeft.decrementAndGet() : -1;
    return index < 0 ? null : seeds.get(index);
  }

  double sharePerSeed() {
    return 1.0 / seeds.size();
  }

  /** Waits for a task on another worker's stack. Returns null once no work is left anywhere. */
  @Nullable Task steal() {
    for (long wait = SHORTEST_WAIT_NANOS;
        !isOver();
        wait = Math.min(2 * wait, LONGEST_WAIT_NANOS)) {
      for (NodeStack victim : stacks) {
        Task task = throttle.isFull() ? null : victim.steal();
        if (task != null) {
          return task;
        }
      }
      // A worker empties its own stack before it rests, so if all rest, all stacks are empty.
      if (busy.decrementAndGet() == 0) {
        over = true;
        return null;
      }
      LockSupport.parkNanos(wait);
      busy.incrementAndGet();
    }
    return null;
  }

  synchronized void advance(double share) {
    if (giveUp == null) {
      shareDone += share;
      control.progress(Math.min(1, shareDone));
    }
  }
}

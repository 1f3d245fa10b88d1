package org.fragmine.internal.papers;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.fragmine.internal.search.Control;
import org.jspecify.annotations.Nullable;

/**
 * Walks a search tree with threads that share one stack of unvisited nodes. A single thread visits
 * it depth first, from left to right.
 */
final class Agenda {
  /** Tests of a code word recurse once for each edge. */
  private static final long STACK_BYTES = 64L << 20;

  /** A node of the tree. */
  @FunctionalInterface
  interface Node {
    /** Does the node's work and returns its children. */
    List<Node> visit(Tally tally);
  }

  /** A node, with the share of all progress that its subtree stands for. */
  private record Entry(Node node, double share) {}

  private final Control control;
  private final Deque<Entry> stack = new ArrayDeque<>();
  private int visiting;
  private double done;
  private @Nullable Throwable failure;

  private Agenda(Control control) {
    this.control = control;
  }

  /** Visits all nodes, or some if the search is stopped. Throws what any visit throws. */
  static void walk(Node root, int threads, Control control) {
    Agenda agenda = new Agenda(control);
    agenda.stack.push(new Entry(root, 1));
    List<Thread> workers = new ArrayList<>();
    for (int i = 0; i < threads; i++) {
      workers.add(new Thread(null, agenda::work, "fragmine-search-" + i, STACK_BYTES));
    }
    workers.forEach(Thread::start);
    workers.forEach(agenda::await);
    if (agenda.failure instanceof Error error) {
      throw error;
    }
    if (agenda.failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void await(Thread worker) {
    boolean interrupted = false;
    while (worker.isAlive()) {
      try {
        worker.join();
      } catch (InterruptedException e) {
        interrupted = true;
        control.stop(Control.Stop.CANCELLED);
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void work() {
    Tally tally = new Tally();
    try {
      for (Entry entry = take(); entry != null; entry = take()) {
        finish(entry, entry.node.visit(tally));
      }
    } catch (InterruptedException e) {
      control.stop(Control.Stop.CANCELLED);
    } catch (RuntimeException | Error e) {
      fail(e);
    }
    tally.addTo(control.counters());
  }

  private synchronized @Nullable Entry take() throws InterruptedException {
    while (stack.isEmpty() && visiting > 0 && failure == null) {
      wait();
    }
    if (stack.isEmpty() || failure != null || control.stopped()) {
      return null;
    }
    visiting++;
    return stack.pop();
  }

  private synchronized void finish(Entry entry, List<Node> children) {
    for (int i = children.size() - 1; i >= 0; i--) {
      stack.push(new Entry(children.get(i), entry.share / children.size()));
    }
    if (children.isEmpty()) {
      done += entry.share;
      control.progress(Math.min(done, 1));
    }
    visiting--;
    notifyAll();
  }

  private synchronized void fail(Throwable cause) {
    if (failure == null) {
      failure = cause;
    }
    stack.clear();
    notifyAll();
  }
}

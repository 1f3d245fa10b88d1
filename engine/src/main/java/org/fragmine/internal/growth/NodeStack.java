package org.fragmine.internal.growth;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/**
 * A worker's nodes that have children left. The owner takes the deepest node's first child. A thief
 * takes the shallowest node's last, which is likely the most work.
 */
final class NodeStack {
  private final ArrayDeque<Node> nodes = new ArrayDeque<>();

  /** A child that one worker has claimed. */
  record Task(Node parent, Extension child) {}

  synchronized void push(Node node) {
    node.endUnclaimed = node.children.length;
    nodes.addLast(node);
  }

  synchronized @Nullable Task take() {
    Node node = nodes.peekLast();
    if (node == null) {
      return null;
    }
    Extension child = node.children[node.firstUnclaimed++];
    if (node.firstUnclaimed == node.endUnclaimed) {
      nodes.removeLast();
    }
    return new Task(node, child);
  }

  synchronized @Nullable Task steal() {
    Node node = nodes.peekFirst();
    if (node == null) {
      return null;
    }
    Extension child = node.children[--node.endUnclaimed];
    if (node.firstUnclaimed == node.endUnclaimed) {
      nodes.removeFirst();
    }
    return new Task(node, child);
  }
}

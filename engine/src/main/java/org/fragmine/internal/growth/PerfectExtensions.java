package org.fragmine.internal.growth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Prunes the search for closed fragments with an extension that every embedding has.
 *
 * <p>Let e be such a <em>perfect</em> extension of P, and Q a fragment that grows from P without e.
 * Each embedding of Q holds one of P, and so has e's bond beside it. Unless Q covers the atom at
 * the bond's far end somewhere, Q + e occurs in all of Q's rows, and Q is not closed. To cover that
 * atom, Q must leave P by a bond that leads round to it outside the embedding: by a <em>rival</em>
 * of e. Hence each closed fragment below P has e or a rival, and no other child is needed.
 *
 * <p>A bridge and a ring closure have no rivals, which is the papers' rule. For a ring bond to a
 * new atom, the rivals are what keeps the rule exact.
 */
final class PerfectExtensions {
  private final PackedGraphs graphs;
  private final int[] reachedAt;
  private final int[] queue;
  private int flood;

  PerfectExtensions(PackedGraphs graphs) {
    this.graphs = graphs;
    reachedAt = new int[graphs.maxVertices()];
    queue = new int[graphs.maxVertices()];
  }

  /** Returns those candidates that all embeddings before the given offset have. */
  static List<Extension> among(List<Extension> candidates, Node node, int end) {
    Embeddings embeddings = node.embeddings;
    // A slot is perfect so far if its streak is the number of embeddings seen.
    int[] streak = new int[node.slotCount];
    Arrays.fill(streak, -1);
    for (Extension candidate : candidates) {
      streak[candidate.slot] = 0;
    }
    int seen = 0;
    int alive = candidates.size();
    for (int embedding = 0; embedding < end && alive > 0; seen++) {
      int next = embeddings.next(embedding);
      alive = 0;
      for (int at = embeddings.firstArc(embedding); at != next; at++) {
        int slot = Arc.key(embeddings.data[at]);
        int goesOn = streak[slot] == seen ? 1 : 0;
        streak[slot] += goesOn;
        alive += goesOn;
      }
      embedding = next;
    }
    List<Extension> perfect = new ArrayList<>();
    for (Extension candidate : candidates) {
      if (streak[candidate.slot] == seen) {
        perfect.add(candidate);
      }
    }
    return perfect;
  }

  /** Returns a perfect extension and its rivals, less those that are excluded. */
  List<Extension> withRivals(Extension perfect, Node node, int end) {
    boolean[] rival = new boolean[node.slotCount];
    markRivals(perfect, node, end, rival);
    List<Extension> needed = new ArrayList<>();
    if (!perfect.isExcluded()) {
      needed.add(perfect);
    }
    for (Extension extension : node.extensions) {
      if (rival[extension.slot] && extension != perfect && !extension.isExcluded()) {
        needed.add(extension);
      }
    }
    return needed;
  }

  /** Marks the slots of an extension's rivals in the embeddings before the given offset. */
  void markRivals(Extension extension, Node node, int end, boolean[] rival) {
    for (int at = 0; at < end && !extension.closesRing(); at = node.embeddings.next(at)) {
      markRivals(node.embeddings, at, extension.slot, rival);
    }
  }

  private void markRivals(Embeddings embeddings, int embedding, int slot, boolean[] rival) {
    int[] data = embeddings.data;
    int first = embeddings.firstArc(embedding);
    int end = embeddings.next(embedding);
    int size = 0;
    boolean undecided = false;
    for (int at = first; at != end; at++) {
      if (Arc.isCyclic(data[at]) && Arc.target(data[at]) != Arc.INSIDE) {
        if (Arc.key(data[at]) == slot) {
          queue[size++] = Arc.target(data[at]);
        } else {
          undecided |= !rival[Arc.key(data[at])];
        }
      }
    }
    if (size > 0 && undecided) {
      flood(data, embedding, size);
      for (int at = first; at != end; at++) {
        int target = Arc.target(data[at]);
        rival[Arc.key(data[at])] |= target != Arc.INSIDE && reachedAt[target] == flood;
      }
    }
  }

  /** Reaches all atoms that cyclic bonds join to those in the queue outside the embedding. */
  private void flood(int[] data, int embedding, int starts) {
    if (++flood == Integer.MAX_VALUE) {
      Arrays.fill(reachedAt, 0);
      flood = 1;
    }
    for (int i = 0; i < starts; i++) {
      reachedAt[queue[i]] = flood;
    }
    int molecule = Embeddings.molecule(data, embedding);
    for (int head = 0, size = starts; head < size; head++) {
      int stop = graphs.firstArc(molecule, queue[head] + 1);
      for (int at = graphs.firstArc(molecule, queue[head]); at != stop; at++) {
        int arc = graphs.arc(at);
        int atom = Arc.target(arc);
        if (Arc.isCyclic(arc)
            && reachedAt[atom] != flood
            && Embeddings.coverBit(data, embedding, atom) == 0) {
          reachedAt[atom] = flood;
          queue[size++] = atom;
        }
      }
    }
  }
}

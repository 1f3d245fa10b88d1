package org.fragmine.internal.chains;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.fragmine.internal.graph.Canonical;
import org.fragmine.internal.graph.Embedder;
import org.fragmine.internal.graph.Graph;

/** The lengths that the chains of one contracted fragment have in the molecules. */
public final class ChainLengths {
  /** Up to this many spellings, lengths that no molecule has but that lie in range are included. */
  private static final int MAX_FILLED = 32;

  private final Graph fragment;
  private final Embedder embedder;
  private final int[] chains;
  private final int[] shortest;
  private final int[] longest;

  /** The combinations of lengths seen, one length a chain, as {@link #spelled} counts them. */
  private final SortedSet<int[]> seen = new TreeSet<>(Arrays::compare);

  /**
   * Starts with no molecule seen.
   *
   * @param induced whether only induced embeddings count
   */
  public ChainLengths(Graph fragment, int chainLabel, boolean induced) {
    this.fragment = fragment;
    embedder = induced ? Embedder.induced(fragment) : Embedder.of(fragment);
    chains =
        IntStream.range(0, fragment.vertexCount())
            .filter(vertex -> fragment.label(vertex) == chainLabel)
            .toArray();
    shortest = new int[chains.length];
    longest = new int[chains.length];
    Arrays.fill(shortest, Integer.MAX_VALUE);
  }

  /** Notes the lengths in every embedding of the fragment in a molecule. */
  public void add(Contraction molecule) {
    embedder.forEachPlacement(
        molecule.graph(),
        chains,
        image -> {
          int[] combination = new int[chains.length];
          for (int chain = 0; chain < chains.length; chain++) {
            int length = molecule.length(image[chains[chain]]);
            shortest[chain] = Math.min(shortest[chain], length);
            longest[chain] = Math.max(longest[chain], length);
            combination[chain] = spelled(chain, length);
          }
          seen.add(combination);
        });
  }

  /** Returns the number of chains. They are in the order of the fragment's vertices. */
  public int count() {
    return chains.length;
  }

  public int shortest(int chain) {
    return shortest[chain];
  }

  public int longest(int chain) {
    return longest[chain];
  }

  /**
   * Returns the fragment with its chains written out atom by atom, in canonical form, once for each
   * combination of lengths. A molecule that was added contains the fragment exactly if, before its
   * contraction, it contained one of these.
   */
  public List<Graph> spellings() {
    Set<Graph> distinct = new LinkedHashSet<>();
    for (int[] lengths : combinations()) {
      distinct.add(Canonical.form(expand(lengths)));
    }
    return List.copyOf(distinct);
  }

  /** Nothing follows a chain that ends the fragment, so its first atom stands for any length. */
  private int spelled(int chain, int length) {
    return fragment.degree(chains[chain]) == 2 ? length : 1;
  }

  private Collection<int[]> combinations() {
    List<int[]> all = List.of(new int[chains.length]);
    for (int chain = 0; chain < chains.length; chain++) {
      int from = spelled(chain, shortest[chain]);
      int to = spelled(chain, longest[chain]);
      List<int[]> longer = new ArrayList<>();
      for (int[] start : all) {
        for (int length = from; length <= to; length++) {
          int[] combination = start.clone();
          combination[chain] = length;
          longer.add(combination);
        }
      }
      if (longer.size() > MAX_FILLED) {
        return seen;
      }
      all = longer;
    }
    return all;
  }

  /** Lengthens each chain by putting further chain atoms on its first edge. */
  private Graph expand(int[] lengths) {
    Graph.Builder builder = new Graph.Builder();
    for (int vertex = 0; vertex < fragment.vertexCount(); vertex++) {
      builder.addVertex(fragment.label(vertex));
    }
    boolean[] written = new boolean[fragment.edgeCount()];
    for (int chain = 0; chain < chains.length; chain++) {
      if (lengths[chain] > 1) {
        int end = chains[chain];
        int edge = fragment.edgeAt(end, 0);
        for (int atom = 1; atom < lengths[chain]; atom++) {
          int next = builder.addVertex(fragment.label(chains[chain]));
          builder.addEdge(end, next, fragment.edgeLabel(edge));
          end = next;
        }
        builder.addEdge(end, fragment.opposite(edge, chains[chain]), fragment.edgeLabel(edge));
        written[edge] = true;
      }
    }
    for (int edge = 0; edge < written.length; edge++) {
      if (!written[edge]) {
        builder.addEdge(fragment.source(edge), fragment.target(edge), fragment.edgeLabel(edge));
      }
    }
    return builder.build();
  }
}

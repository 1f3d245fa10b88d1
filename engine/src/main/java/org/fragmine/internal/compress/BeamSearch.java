package org.fragmine.internal.compress;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.fragmine.internal.compress.Encoding.Size;
import org.fragmine.internal.compress.Extensions.Child;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Control;
import org.fragmine.internal.search.Counters;
import org.fragmine.internal.search.Parallel;

/** One round of Subdue: the best few fragments of each step grow by a piece, until none can win. */
final class BeamSearch {
  /** Fragments that were rated and did not enter the beam. */
  static final String PRUNED_BEAM = "pruned_by_beam";

  /** The search ends after this many steps in a row that found nothing better. */
  private static final int PATIENCE = 25;

  private final List<Part> parts;
  private final Part.Limits limits;
  private final Encoding encoding;
  private final Subdue.Settings settings;
  private final Constraints constraints;
  private final Control control;
  private final double[] partBits;
  private final Set<Graph> seen = new HashSet<>();
  private final List<Rated> best = new ArrayList<>();

  BeamSearch(
      List<Part> parts,
      Encoding encoding,
      Subdue.Settings settings,
      Constraints constraints,
      Control control) {
    this.parts = parts;
    limits = Part.Limits.of(parts);
    this.encoding = encoding;
    this.settings = settings;
    this.constraints = constraints;
    this.control = control;
    partBits = new double[parts.size()];
    for (int part = 0; part < partBits.length; part++) {
      Size size = Size.of(parts.get(part).graph);
      partBits[part] = encoding.bits(size.vertices(), size.edges());
    }
  }

  /** A fragment and the bits that its instances save. The best comes first in their order. */
  private record Rated(Child child, int parentRank, double saving) implements Comparable<Rated> {
    /** Ties are broken by the fragments themselves, so the order of the rows plays no part. */
    @Override
    public int compareTo(Rated other) {
      int order = Double.compare(other.saving, saving);
      order = order != 0 ? order : child.graph.toString().compareTo(other.child.graph.toString());
      return order != 0 ? order : Integer.compare(parentRank, other.parentRank);
    }
  }

  /** Returns the best fragments found, coded. */
  List<Graph> run() {
    List<Rated> beam = nextBeam(bestChildren(Occurrences.ofNothing(parts.size()), 0));
    for (int idle = 0; !beam.isEmpty() && idle < PATIENCE; ) {
      idle = remember(beam) || best.isEmpty() ? 0 : idle + 1;
      List<Rated> parents = beam.subList(0, Math.min(beam.size(), settings.beamWidth()));
      List<Integer> ranks = IntStream.range(0, parents.size()).boxed().toList();
      Queue<Rated> children = new ConcurrentLinkedQueue<>();
      Parallel.forEach(
          ranks,
          control,
          rank -> {
            Occurrences parent = parents.get(rank).child.occurrences();
            if (mayWin(parent)) {
              children.addAll(bestChildren(parent, rank));
            }
          });
      beam = nextBeam(children);
    }
    return best.stream().map(rated -> rated.child.graph).toList();
  }

  /** Returns the best of a step's fragments, each once, or none if the search was stopped. */
  private List<Rated> nextBeam(Collection<Rated> children) {
    List<Rated> sorted = new ArrayList<>(control.stopped() ? List.of() : children);
    sorted.sort(null);
    List<Rated> distinct = new ArrayList<>();
    for (Rated rated : sorted) {
      if (distinct.size() < keep() && seen.add(rated.child.graph)) {
        distinct.add(rated);
      }
    }
    control
        .counters()
        .add(PRUNED_BEAM, sorted.size() - Math.min(distinct.size(), settings.beamWidth()));
    return distinct;
  }

  private int keep() {
    return Math.max(settings.beamWidth(), settings.results());
  }

  private List<Rated> bestChildren(Occurrences parent, int rank) {
    List<Rated> kept = new ArrayList<>();
    long notes = 0;
    int made = 0;
    int rare = 0;
    for (Child child : new Extensions(parts, limits, parent, control).children()) {
      notes += child.noteCount();
      if (constraints.fits(child.graph.vertexCount(), child.graph.edgeCount())
          && !seen.contains(child.graph)) {
        made++;
        if (child.instanceCount() < 2 || child.rowCount() < constraints.minSupport()) {
          rare++;
        } else {
          double saving = encoding.saving(Size.of(child.graph), child.instanceCount());
          insert(kept, new Rated(child, rank, saving), keep());
        }
      }
    }
    control.counters().add(Counters.NODES, 1);
    control.counters().add(Counters.FRAGMENTS, made);
    control.counters().add(Counters.EMBEDDINGS, notes);
    control.counters().add(Counters.PRUNED_SUPPORT, rare);
    control.counters().add(PRUNED_BEAM, made - rare - kept.size());
    return kept;
  }

  /** Adds those fragments to the results that belong there, and tells whether any did. */
  private boolean remember(List<Rated> fragments) {
    boolean improved = false;
    for (Rated rated : fragments) {
      if (rated.saving > 0 && rated.child.graph.vertexCount() >= constraints.minVertices()) {
        // Folded in different ways, two fragments may look the same once they are unfolded.
        Graph unfolded = unfolded(rated);
        best.removeIf(old -> old.saving < rated.saving && unfolded(old).equals(unfolded));
        if (best.stream().noneMatch(old -> unfolded(old).equals(unfolded))) {
          improved |= insert(best, rated, settings.results());
        }
      }
    }
    return improved;
  }

  private Graph unfolded(Rated rated) {
    return encoding.decode(rated.child.graph);
  }

  /** Whatever grows from a fragment lies in the same parts, and cannot save more than they cost. */
  private boolean mayWin(Occurrences fragment) {
    double bits = 0;
    for (int i = 0; i < fragment.size(); i++) {
      bits += i > 0 && fragment.part(i) == fragment.part(i - 1) ? 0 : partBits[fragment.part(i)];
    }
    return best.size() < settings.results() || bits >= best.get(best.size() - 1).saving;
  }

  /** Adds to a sorted list that keeps the best few, and tells whether the newcomer stayed. */
  private static boolean insert(List<Rated> sorted, Rated rated, int capacity) {
    int place = sorted.size();
    while (place > 0 && rated.compareTo(sorted.get(place - 1)) < 0) {
      place--;
    }
    sorted.add(place, rated);
    if (sorted.size() > capacity) {
      sorted.remove(capacity);
    }
    return place < capacity;
  }
}

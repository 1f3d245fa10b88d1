package org.fragmine.internal.compress;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.fragmine.internal.compress.Encoding.Size;
import org.fragmine.internal.compress.Extensions.Child;
import org.fragmine.internal.compress.Extensions.Tally;
import org.fragmine.internal.graph.Canonical;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Control;
import org.fragmine.internal.search.Counters;
import org.fragmine.internal.search.Parallel;

/** One round of Subdue: the best few fragments of each step grow by a piece, until none can win. */
final class BeamSearch {
  /** Fragments that were rated and did not enter the beam, or could not have. */
  static final String PRUNED_BEAM = "pruned_by_beam";

  /** The search ends after this many steps in a row that found nothing better. */
  private static final int PATIENCE = 25;

  private final List<Part> parts;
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
  record Rated(Child child, int parentRank, int instances, double saving)
      implements Comparable<Rated> {
    /** Ties are broken by the fragments themselves, so the order of the rows plays no part. */
    @Override
    public int compareTo(Rated other) {
      int order = Double.compare(other.saving, saving);
      order = order != 0 ? order : child.graph.toString().compareTo(other.child.graph.toString());
      return order != 0 ? order : Integer.compare(parentRank, other.parentRank);
    }
  }

  /** Returns the best fragments found, best first. Each saves some bits. */
  List<Rated> run() {
    List<Rated> beam = step(List.of(Occurrences.ofNothing(parts.size())));
    for (int idle = 0; !beam.isEmpty() && idle < PATIENCE; ) {
      idle = remember(beam) || best.isEmpty() ? 0 : idle + 1;
      List<Occurrences> parents = new ArrayList<>();
      for (Rated rated : beam.subList(0, Math.min(beam.size(), settings.beamWidth()))) {
        parents.add(rated.child.occurrences());
      }
      parents.removeIf(parent -> !mayWin(parent));
      beam = step(parents);
    }
    return best;
  }

  /** Returns the best children of the parents, best first, or none if the search was stopped. */
  private List<Rated> step(List<Occurrences> parents) {
    Queue<Rated> children = new ConcurrentLinkedQueue<>();
    Parallel.forEach(
        parents, control, parent -> children.addAll(bestChildren(parent, parents.indexOf(parent))));
    List<Rated> sorted = new ArrayList<>(control.stopped() ? List.of() : children);
    sorted.sort(null);
    List<Rated> distinct = new ArrayList<>();
    for (Rated rated : sorted) {
      if (distinct.size() < keep() && seen.add(rated.child.graph)) {
        distinct.add(rated);
      }
    }
    control.counters().add(Counters.NODES, parents.size());
    control
        .counters()
        .add(PRUNED_BEAM, sorted.size() - Math.min(distinct.size(), settings.beamWidth()));
    return distinct;
  }

  private int keep() {
    return Math.max(settings.beamWidth(), settings.results());
  }

  /** Counting instances is dear, so it goes by falling bound and ends when none can get in. */
  private List<Rated> bestChildren(Occurrences parent, int rank) {
    List<Rated> bounds = new ArrayList<>();
    long notes = 0;
    for (Child child : new Extensions(parts, parent, control).children()) {
      notes += child.noteCount();
      if (constraints.fits(child.graph.vertexCount(), child.graph.edgeCount())
          && !seen.contains(child.graph)) {
        bounds.add(rate(child, rank, child.noteCount()));
      }
    }
    bounds.sort(Comparator.comparingDouble(bound -> -bound.saving));
    List<Rated> kept = new ArrayList<>();
    int rare = 0;
    for (Rated bound : bounds) {
      if (kept.size() == keep() && bound.saving < kept.get(kept.size() - 1).saving) {
        break;
      }
      Tally tally = bound.child.tally();
      if (tally.instances() < 2 || tally.rows() < constraints.minSupport()) {
        rare++;
      } else {
        insert(kept, rate(bound.child, rank, tally.instances()), keep());
      }
    }
    control.counters().add(Counters.FRAGMENTS, bounds.size());
    control.counters().add(Counters.EMBEDDINGS, notes);
    control.counters().add(Counters.PRUNED_SUPPORT, rare);
    control.counters().add(PRUNED_BEAM, bounds.size() - rare - kept.size());
    return kept;
  }

  private Rated rate(Child child, int parentRank, int instances) {
    return new Rated(
        child, parentRank, instances, encoding.saving(Size.of(child.graph), instances));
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
    return Canonical.form(encoding.decode(rated.child.graph));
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

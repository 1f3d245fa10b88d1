package org.fragmine.internal.growth;

import java.util.ArrayList;
import java.util.List;
import org.fragmine.internal.growth.RingProbe.Finding;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.ReportKind;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a fragment with complete rings is closed or maximal, and which of its extensions
 * can still lead to one that is.
 *
 * <p>One step ahead is enough: a larger candidate contains one that is a single bond or a single
 * ring larger. For maximal fragments the complement plays no part, since it only shrinks as a
 * fragment grows.
 */
final class Closure {
  /**
   * Below an excluded perfect extension there is seldom anything closed. Its rivals are tried even
   * if they are this many more, so that the branch dies before other choices multiply it.
   */
  private static final int FAIL_FIRST = 2;

  private final Search search;
  private final Constraints constraints;
  private final boolean maximal;
  private final Extender extender;
  private final PerfectExtensions perfectExtensions;
  private final MirroredExtensions mirroredExtensions;
  private final @Nullable RingProbe probe;

  /** The extensions of the present node that occur in all of its rows. */
  private final List<Extension> sameRows = new ArrayList<>();

  private boolean absorbed;

  long extensionsPruned;

  Closure(Search search, Trail trail, Extender extender, @Nullable RingProbe probe) {
    this.search = search;
    this.extender = extender;
    this.probe = probe;
    constraints = search.constraints;
    maximal = constraints.report() == ReportKind.MAXIMAL;
    perfectExtensions = new PerfectExtensions(search.graphs);
    mirroredExtensions = new MirroredExtensions(trail, search.types, perfectExtensions);
  }

  /** Examines the node that was extended last, and returns the extensions to follow from it. */
  List<Extension> examine(Node parent, Node node) {
    absorbed = false;
    findSameRows(parent, node);
    int end = maximal ? node.embeddings.focusEnd : node.embeddings.end;
    List<Extension> needed = Branching.open(node);
    int open = needed.size();
    if (node.inCopies || isInCopies(node, end)) {
      node.inCopies = true;
      absorbed = node.extensions.length > 0;
      needed = Copies.towardsWhole(node);
      extensionsPruned += open - needed.size();
      return needed;
    }
    if (!search.mayPrune || sameRows.isEmpty() || needed.isEmpty()) {
      return needed;
    }
    int cost = open;
    for (Extension perfect : bondsFirst(PerfectExtensions.among(sameRows, node, end))) {
      boolean couldHelp = !needed.isEmpty() && (cost > 1 || perfect.isExcluded());
      if (couldHelp && prunes(perfect, node)) {
        List<Extension> enough = perfectExtensions.withRivals(perfect, node, end);
        int itsCost = enough.size() - (perfect.isExcluded() ? FAIL_FIRST : 0);
        if (itsCost < cost) {
          needed = enough;
          cost = itsCost;
        }
      }
    }
    if (cost > 1 && sameRows.size() > 1) {
      needed = mirroredExtensions.narrow(needed, sameRows, node, end);
    }
    extensionsPruned += open - needed.size();
    return needed;
  }

  /** Tells whether a larger candidate keeps the examined node from being reported. */
  boolean isAbsorbed(Node node) {
    if (absorbed) {
      return true;
    }
    List<Extension> ringBonds = new ArrayList<>();
    for (Extension extension : maximal ? List.of(node.extensions) : sameRows) {
      if (search.types.isRing(extension.type)) {
        ringBonds.add(extension);
      } else if (constraints.fits(node.vertexCountWith(extension), node.edgeCount + 1)) {
        return true;
      }
    }
    int support = maximal ? constraints.minSupport() : node.via.support;
    for (Extension extension : ringBonds) {
      if (probe(node, extension, support) != Finding.NOTHING) {
        return true;
      }
    }
    return false;
  }

  private boolean isInCopies(Node node, int end) {
    boolean likely = !sameRows.isEmpty() && sameRows.size() == node.extensions.length;
    return likely
        && search.mayPrune
        && search.copies != null
        && search.copies.holdAll(node.embeddings, end);
  }

  private void findSameRows(Node parent, Node node) {
    sameRows.clear();
    for (Extension extension : node.extensions) {
      if (extension.support == node.via.support) {
        if (!maximal) {
          extender.extendComplement(parent, node);
        }
        if (maximal || extension.complementSupport == node.via.complementSupport) {
          sameRows.add(extension);
        }
      }
    }
  }

  /** Puts ring bonds last, since each costs a probe. */
  private List<Extension> bondsFirst(List<Extension> extensions) {
    List<Extension> ordered = new ArrayList<>(extensions.size());
    for (Extension extension : extensions) {
      ordered.add(search.types.isRing(extension.type) ? ordered.size() : 0, extension);
    }
    return ordered;
  }

  /** Tells whether a perfect extension may prune. A ring bond may if its whole ring is perfect. */
  private boolean prunes(Extension perfect, Node node) {
    if (!search.types.isRing(perfect.type)) {
      absorbed = true;
      return true;
    }
    Finding finding = probe(node, perfect, node.via.support);
    if (finding == Finding.NOTHING) {
      sameRows.remove(perfect);
    } else {
      absorbed = true;
    }
    return finding == Finding.PERFECT_RING;
  }

  private Finding probe(Node node, Extension first, int support) {
    return probe == null
        ? Finding.NOTHING
        : probe.probe(node, first, support, maximal ? 0 : node.via.complementSupport);
  }
}

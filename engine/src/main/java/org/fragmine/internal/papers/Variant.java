package org.fragmine.internal.papers;

import java.io.Serializable;
import java.util.Optional;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.ReportKind;

/**
 * A choice among the papers' methods. It changes the work, never the result.
 *
 * @param ringStrategy plays a part in ring mode only
 */
public record Variant(
    Duplicates duplicates,
    boolean siblingPruning,
    PerfectPruning perfectPruning,
    RingStrategy ringStrategy)
    implements Serializable {

  /** How a fragment that is reached again is recognised. */
  public enum Duplicates {
    /** Its code word is not the canonical one. */
    CANONICAL,
    /** It is looked up among the fragments visited. */
    REPOSITORY
  }

  /** Which siblings of a perfect extension are pruned. */
  public enum PerfectPruning {
    OFF,
    /** Those with a larger code word. */
    PARTIAL,
    /** All of them. */
    FULL
  }

  /** How fragments with complete rings are grown. */
  public enum RingStrategy {
    /** Edge by edge, pruning rings that cannot be closed. */
    FILTER,
    /** As {@link #FILTER}, with only those ring bonds that lead into frequent rings. */
    MERGE,
    /** Ring by ring, reordering the code word. */
    REORDER,
    /** Ring by ring, with a repository. */
    REPOSITORY
  }

  /** Tells whether the constraints leave any fragment that perfect extensions may skip. */
  public static boolean admitsPerfectPruning(Constraints constraints) {
    return constraints.report() != ReportKind.ALL
        && constraints.fits(Constraints.UNLIMITED, Constraints.UNLIMITED);
  }

  /** Why a variant would lose fragments. */
  public enum Conflict {
    /** Perfect extension pruning skips fragments that are not closed. */
    PERFECT_WITH_ALL,
    /** A fragment at a size limit is closed although it has a perfect extension. */
    PERFECT_WITH_SIZE_LIMIT,
    /** Reordering needs several words of one fragment, and a repository keeps one. */
    REORDER_WITH_REPOSITORY,
    /** A ring appended to a word does not leave it canonical. */
    UNORDERED_RINGS_WITH_CANONICAL
  }

  /** Returns why this variant cannot serve the constraints, if it cannot. */
  public Optional<Conflict> conflict(Constraints constraints) {
    if (perfectPruning != PerfectPruning.OFF && !admitsPerfectPruning(constraints)) {
      boolean all = constraints.report() == ReportKind.ALL;
      return Optional.of(all ? Conflict.PERFECT_WITH_ALL : Conflict.PERFECT_WITH_SIZE_LIMIT);
    }
    boolean canonical = duplicates == Duplicates.CANONICAL;
    if (uses(RingStrategy.REORDER, constraints) && !canonical) {
      return Optional.of(Conflict.REORDER_WITH_REPOSITORY);
    }
    if (uses(RingStrategy.REPOSITORY, constraints) && canonical) {
      return Optional.of(Conflict.UNORDERED_RINGS_WITH_CANONICAL);
    }
    return Optional.empty();
  }

  boolean uses(RingStrategy strategy, Constraints constraints) {
    return constraints.rings() != null && ringStrategy == strategy;
  }

  /**
   * Tells whether edges are added in the order of a code word, so that extensions can be
   * restricted. A repository cannot restore that order once whole rings or perfect extensions have
   * jumped ahead, so then every extension must be tried.
   */
  boolean restrictsExtensions(Constraints constraints) {
    return duplicates == Duplicates.CANONICAL
        || (perfectPruning != PerfectPruning.FULL && !uses(RingStrategy.REPOSITORY, constraints));
  }
}

package org.fragmine.internal.mine;

import org.fragmine.FragmineException;
import org.fragmine.internal.option.Settings;
import org.fragmine.internal.search.Miner;

/**
 * Picks the search that the options ask for. Both choices are made before any molecule is read, and
 * throw a {@link FragmineException} for options that do not go together.
 */
public final class Methods {
  private Methods() {}

  public static Miner miner(Settings settings) {
    return Algorithms.miner(settings);
  }

  public static Method method(Settings settings) {
    RankingOptions ranking = new RankingOptions(settings);
    ranking.check();
    return ranking.findsThreshold() || ranking.covers() ? new Ranking(ranking) : Job::mineAll;
  }
}

package org.fragmine.internal.mine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fragmine.Column;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.option.Options;
import org.fragmine.internal.option.Settings;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Database;
import org.fragmine.internal.search.Found;
import org.fragmine.internal.search.Miner;
import org.fragmine.internal.stats.Correction;
import org.fragmine.internal.stats.Cover;
import org.fragmine.internal.stats.Fisher;
import org.fragmine.internal.stats.SignificantMiner;
import org.fragmine.internal.stats.TopMiner;
import org.fragmine.internal.table.Census;
import org.fragmine.internal.table.Field;
import org.fragmine.internal.table.Row;
import org.fragmine.internal.table.RowStore;
import org.fragmine.internal.table.Statistics;
import org.jspecify.annotations.Nullable;

/**
 * Fills the table with a few fragments out of many. Each step that is asked for works on what the
 * one before has left: the significant ones, then the top K, then a cover.
 */
final class Ranking implements Method {
  private final RankingOptions options;

  Ranking(RankingOptions options) {
    this.options = options;
  }

  @Override
  public List<Field> fields(Census census) {
    List<Field> fields = new ArrayList<>();
    if (options.tests()) {
      fields.add(Field.extra("p_adjusted", Column.Type.DECIMAL, 0));
    }
    if (options.covers()) {
      fields.add(Field.extra("newly_covered", Column.Type.INTEGER, fields.size()));
      fields.add(Field.extra("cumulative_recall", Column.Type.DECIMAL, fields.size()));
      fields.add(Field.extra("cumulative_precision", Column.Type.DECIMAL, fields.size()));
    }
    return fields;
  }

  @Override
  public boolean ranksRows() {
    return true;
  }

  @Override
  public void run(Job job) {
    Correction correction =
        options.tests() ? options.correction(job.database(), job.control()) : null;
    List<Candidate> ranked = rank(job, search(job, correction));
    if (options.covers()) {
      List<int[]> rows = ranked.stream().map(Candidate::rows).toList();
      for (Cover.Pick pick :
          Cover.pick(rows, job.database().focusCount(), options.cover(), options.minPrecision())) {
        add(
            job,
            ranked.get(pick.fragment()),
            correction,
            pick.newlyCovered(),
            pick.recall(),
            pick.precision());
      }
    } else {
      ranked.forEach(candidate -> add(job, candidate, correction));
    }
  }

  @Override
  public String explainEmpty(Settings settings, Constraints constraints) {
    if (options.covers()) {
      return "No fragment is fit for the short list. Lower --min-precision (now "
          + options.minPrecision()
          + (options.tests()
              ? "), or leave out --significance."
              : constraints.minSupport() > 1 ? "), or lower --min-support." : ").");
    }
    if (options.tests()) {
      return "No fragment is significant at --alpha "
          + options.alpha()
          + ". Fewer tests need less evidence"
          + (settings.has(Options.RINGS)
              ? ": set --max-bonds."
              : ": keep rings whole with --rings 3-8, or set --max-bonds.");
    }
    return Method.super.explainEmpty(settings, constraints);
  }

  private RowStore search(Job job, @Nullable Correction correction) {
    Miner miner = job.miner();
    if (correction != null) {
      miner = new SignificantMiner(miner, correction);
    } else if (options.cuts()) {
      miner = new TopMiner(miner, options.top());
    }
    // A cover never picks an imprecise fragment, but one still counts among the top K.
    double minPrecision = options.covers() && !options.cuts() ? options.minPrecision() : 0;
    Collector draft = job.rows().draft();
    miner.mine(
        job.database(),
        job.constraints(),
        fragment -> {
          if ((double) fragment.support() / (fragment.support() + fragment.complementSupport())
              >= minPrecision) {
            draft.accept(fragment);
          }
        },
        job.control());
    if (job.control().stopped()) {
      job.warnings()
          .add(
              options.tests() && draft.count() == 0
                  ? "No fragment can be called significant until the search is complete."
                  : "The rows are the best of those found; the whole search may have better ones.");
    }
    return draft.store();
  }

  /** Sorts by p-value, with ties in the table's usual order, and keeps the top K. */
  private List<Candidate> rank(Job job, RowStore rows) {
    rows.sort(job.control().threads());
    Database database = job.database();
    Fisher fisher = new Fisher(database.focusCount(), database.complementCount());
    return IntStream.range(0, rows.size())
        .mapToObj(rows::row)
        .map(row -> new Candidate(row, fisher.logP(row.support(), row.complementSupport())))
        .sorted(Comparator.comparingDouble(Candidate::logP))
        .limit(options.top())
        .toList();
  }

  private static void add(
      Job job, Candidate candidate, @Nullable Correction correction, Object... cover) {
    List<Object> values = new ArrayList<>();
    if (correction != null) {
      values.add(Statistics.probability(correction.logAdjusted(candidate.logP)));
    }
    values.addAll(List.of(cover));
    job.rows().add(candidate, values);
  }

  private record Candidate(Row row, double logP) implements Found {
    @Override
    public Graph graph() {
      return row.graph();
    }

    @Override
    public int support() {
      return row.support();
    }

    @Override
    public int complementSupport() {
      return row.complementSupport();
    }

    @Override
    public int[] rows() {
      return row.databaseRows();
    }
  }
}

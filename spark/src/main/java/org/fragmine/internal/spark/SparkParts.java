package org.fragmine.internal.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.fragmine.internal.border.Parts;
import org.fragmine.internal.border.Survey;
import org.fragmine.internal.border.Surveyor;
import org.fragmine.internal.border.Totals;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.RingRange;
import org.fragmine.internal.search.Control;
import org.fragmine.internal.search.Database;
import org.fragmine.internal.table.Census;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** Labelled molecules in Spark's partitions. A pass shuffles counts, and never a molecule. */
@SuppressWarnings("serial") // Spark sends lambdas that call private methods.
final class SparkParts implements Parts {
  /** A sample should have a fragment of the minimum support this often, within these sizes. */
  private static final double EXPECTED_ROWS = 100;

  private static final int SMALLEST_SAMPLE = 5_000;
  private static final int LARGEST_SAMPLE = 50_000;

  /** The complement only tells the forecast which extensions are not perfect. */
  private static final int COMPLEMENT_SAMPLE = 2_000;

  private static final double LARGEST_RATE = 0.5;
  private static final long POLL_MILLIS = 100;

  private final JavaRDD<Block<Batch>> blocks;
  private final @Nullable RingRange rings;
  private final Control control;

  SparkParts(JavaRDD<Block<Batch>> blocks, @Nullable RingRange rings, Control control) {
    this.blocks = blocks;
    this.rings = rings;
    this.control = control;
  }

  /** Draws molecules evenly from all partitions, so that the input's order does not matter. */
  Database sample(Census census, int minSupport) {
    double wanted = EXPECTED_ROWS * census.focus() / minSupport;
    double size = Math.max(SMALLEST_SAMPLE, Math.min(LARGEST_SAMPLE, wanted));
    double focusRate = Math.min(LARGEST_RATE, size / census.focus());
    double otherRate = Math.min(LARGEST_RATE, (double) COMPLEMENT_SAMPLE / census.complement());
    List<Graph> focus = new ArrayList<>();
    List<Graph> others = new ArrayList<>();
    for (Batch drawn :
        blocks
            .map(block -> draw(block, focusRate, otherRate))
            .filter(batch -> !batch.isEmpty())
            .collect()) {
      drawn.forEach((molecule, inFocus) -> (inFocus ? focus : others).add(molecule));
    }
    return new Database(Stream.concat(focus.stream(), others.stream()).toList(), focus.size());
  }

  @Override
  public List<Survey> survey(List<Graph> fragments, int minSupport) {
    Survey[] surveys = new Survey[fragments.size()];
    Arrays.fill(surveys, Survey.ABSENT);
    if (!control.stopped()) {
      Broadcast<Sealed<List<Graph>>> shared =
          JavaSparkContext.fromSparkContext(blocks.context()).broadcast(new Sealed<>(fragments));
      RingRange range = rings;
      var job =
          blocks
              .mapPartitionsToPair(partition -> count(partition, shared.value().open(), range))
              .groupByKey(blocks.getNumPartitions())
              .mapPartitions(groups -> addUp(groups, minSupport))
              .collectAsync();
      await(job).forEach(some -> some.open().forEach((index, survey) -> surveys[index] = survey));
      shared.unpersist(false);
    }
    return List.of(surveys);
  }

  /** Returns a job's result, or nothing if the search is stopped first. */
  private <T> List<T> await(JavaFutureAction<List<T>> job) {
    while (!control.stopped()) {
      try {
        return job.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        // The job goes on.
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        control.stop(Control.Stop.CANCELLED);
      } catch (ExecutionException e) {
        if (Failures.cause(e, OutOfMemoryError.class) == null) {
          throw Failures.explain(e);
        }
        control.stop(Control.Stop.MEMORY_LIMIT);
      }
    }
    job.cancel(true);
    return List.of();
  }

  private static Batch draw(Block<Batch> block, double focusRate, double otherRate) {
    SplittableRandom random = new SplittableRandom(block.order());
    Batch.Builder drawn = new Batch.Builder();
    block
        .content()
        .forEach(
            (molecule, inFocus) -> {
              if (random.nextDouble() < (inFocus ? focusRate : otherRate)) {
                drawn.add(molecule, inFocus);
              }
            });
    return drawn.build();
  }

  private static Iterator<Tuple2<Integer, int[]>> count(
      Iterator<Block<Batch>> partition, List<Graph> fragments, @Nullable RingRange rings) {
    Surveyor surveyor = new Surveyor(fragments, rings);
    partition.forEachRemaining(block -> block.content().forEach(surveyor::add));
    return IntStream.range(0, fragments.size())
        .filter(surveyor::found)
        .mapToObj(fragment -> new Tuple2<>(fragment, surveyor.counts(fragment)))
        .iterator();
  }

  private static Iterator<Sealed<Map<Integer, Survey>>> addUp(
      Iterator<Tuple2<Integer, Iterable<int[]>>> groups, int minSupport) {
    Map<Integer, Survey> surveys = new HashMap<>();
    while (groups.hasNext()) {
      Tuple2<Integer, Iterable<int[]>> group = groups.next();
      Totals totals = new Totals();
      group._2().forEach(totals::add);
      surveys.put(group._1(), totals.survey(minSupport));
    }
    return List.of(new Sealed<>(surveys)).iterator();
  }
}

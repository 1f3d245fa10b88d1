package org.fragmine.internal.spark;

import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.fragmine.internal.mine.Rejection;
import scala.Tuple2;

/** All blocks of a run, kept on the executors, and their sum. */
@SuppressWarnings("serial") // Spark sends lambdas that call private methods.
public final class Blocks<T> {
  /** About how much the driver fetches at a time. */
  private static final long FETCH_BYTES = 8 << 20;

  private static final long REJECTION_BYTES = 300;

  private final JavaRDD<Block<T>> blocks;
  private final Roll roll;

  /** Computes the blocks. */
  Blocks(JavaRDD<Block<T>> blocks, Scope scope) {
    this.blocks = blocks;
    scope.keep(blocks);
    roll =
        blocks
            .mapPartitions(Blocks::sum)
            .fold(new Sealed<>(Roll.NONE), (a, b) -> new Sealed<>(a.open().plus(b.open())))
            .open();
  }

  JavaRDD<Block<T>> rdd() {
    return blocks;
  }

  Roll roll() {
    return roll;
  }

  JavaRDD<Rejection> rejected() {
    return blocks.flatMap(block -> block.rejected().iterator());
  }

  /** Brings the rejected records to the driver, in the input's order. */
  void forEachRejected(Consumer<Rejection> action) {
    long count = roll.intake().rejected();
    if (count > 0) {
      Blocks.<List<Rejection>>fetch(
          blocks
              .mapToPair(block -> new Tuple2<>(block.order(), new Sealed<>(block.rejected())))
              .filter(entry -> !entry._2().open().isEmpty()),
          count * REJECTION_BYTES,
          rejected -> rejected.forEach(action));
    }
  }

  /** Brings each block's content to the driver, in the input's order. */
  void forEachContent(long bytesPerRecord, Consumer<T> action) {
    fetch(
        blocks.mapToPair(block -> new Tuple2<>(block.order(), new Sealed<>(block.content()))),
        bytesPerRecord * roll.intake().accepted(),
        action);
  }

  /** The driver takes a partition at a time, so they are first cut to a size that it can hold. */
  private static <V> void fetch(
      JavaPairRDD<Long, Sealed<V>> values, long bytes, Consumer<V> action) {
    values
        .sortByKey(true, Math.toIntExact(1 + bytes / FETCH_BYTES))
        .values()
        .toLocalIterator()
        .forEachRemaining(value -> action.accept(value.open()));
  }

  private static <T> Iterator<Sealed<Roll>> sum(Iterator<Block<T>> partition) {
    Roll sum = Roll.NONE;
    while (partition.hasNext()) {
      sum = sum.plus(partition.next().roll());
    }
    return List.of(new Sealed<>(sum)).iterator();
  }
}

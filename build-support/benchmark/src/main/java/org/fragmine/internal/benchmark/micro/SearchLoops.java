package org.fragmine.internal.benchmark.micro;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.fragmine.internal.benchmark.measure.Call;
import org.fragmine.internal.benchmark.measure.Search;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * The loops of the default search. Each feeds on state that only a running search has, so an
 * operation is a short search on one thread, chosen to lean on that loop.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class SearchLoops {
  @Param("../shared/data")
  public String data = "";

  private final Map<String, Search> searches = new HashMap<>();

  /** Few nodes with many embeddings each. */
  @Benchmark
  public long extendEmbeddings() {
    return search("bace.csv --report all --min-support 40%");
  }

  /** Many large fragments with few embeddings each. */
  @Benchmark
  public long testDuplicates() {
    return search("steroids.smi --report all --min-support 8");
  }

  /** Closed fragments of fused rings, where most perfect extensions have rivals. */
  @Benchmark
  public long prunePerfect() {
    return search("compound422.gspan --min-support 5%");
  }

  /** Closed fragments in ring mode, which close open rings and look one ring ahead. */
  @Benchmark
  public long closeRings() {
    return search("bace.csv --rings 3-8 --min-support 2%");
  }

  /** The first warm-up iteration reads the molecules. */
  private long search(String arguments) {
    Search search =
        searches.computeIfAbsent(arguments, a -> new Search(Call.parse(Path.of(data), a)));
    return search.run(1, Duration.ofMinutes(1)).fragments();
  }
}

package org.fragmine.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.apache.spark.sql.SparkSession;
import org.fragmine.Fragmine;
import org.fragmine.Molecules;
import org.fragmine.Query;
import org.fragmine.Threshold;
import org.junit.jupiter.api.Test;

/** Two executors in processes of their own, on loopback, with Kryo as some clusters have it. */
class ExecutorLossTest {
  @Test
  void theRowsAreTheSameWhenAnExecutorIsKilledMidway() throws IOException {
    // Spark insists on this folder, although the class path below has all that executors need.
    Files.createDirectories(Path.of(System.getenv("SPARK_HOME"), "jars"));
    SparkSession spark =
        Drugs.session("local-cluster[2,1,512]")
            .config("spark.executor.memory", "512m")
            .config("spark.executor.extraClassPath", System.getProperty("java.class.path"))
            .config("spark.executor.extraJavaOptions", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
            .config("spark.scheduler.minRegisteredResourcesRatio", "1")
            .config("spark.cores.max", "2")
            .config("spark.locality.wait", "0")
            .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .getOrCreate();
    try {
      Killer killer = new Killer();
      spark.sparkContext().addSparkListener(killer);
      Query query = Query.closed().rings(3, 8).minSupport(Threshold.count(4));
      SparkMolecules drugs = SparkMolecules.read(spark, Drugs.FILE.toString()).partitions(4);
      SparkResult result = SparkFragmine.mine(drugs, query);
      assertThat(killer.lost).as("executors lost during the run").hasPositiveValue();
      assertThat(Drugs.text(result.rows()))
          .isEqualTo(Drugs.text(Fragmine.mine(Molecules.read(Drugs.FILE), query)));
    } finally {
      spark.stop();
    }
  }

  /** Strikes as the second pass starts, when both executors hold parsed molecules. */
  private static final class Killer extends SparkListener {
    final AtomicInteger lost = new AtomicInteger();
    private int passes;

    @Override
    public void onJobStart(SparkListenerJobStart job) {
      if (job.stageInfos().exists(stage -> stage.name().startsWith("collectAsync"))
          && ++passes == 2) {
        ProcessHandle.current()
            .children()
            .filter(child -> child.info().command().orElse("").contains("java"))
            .findFirst()
            .ifPresent(ProcessHandle::destroyForcibly);
      }
    }

    @Override
    public void onExecutorRemoved(SparkListenerExecutorRemoved executor) {
      lost.incrementAndGet();
    }
  }
}

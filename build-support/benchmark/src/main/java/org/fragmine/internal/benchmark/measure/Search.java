package org.fragmine.internal.benchmark.measure;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import org.fragmine.internal.mine.Bridge;
import org.fragmine.internal.mine.Job;
import org.fragmine.internal.mine.Pipeline;
import org.fragmine.internal.mine.Plan;
import org.fragmine.internal.search.Control;

/** A search alone, in this process: its molecules are labelled, and its fragments only counted. */
public final class Search {
  private static final OperatingSystemMXBean SYSTEM =
      ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);

  private static final ScheduledExecutorService WATCH =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task, "benchmark-cap");
            thread.setDaemon(true);
            return thread;
          });

  private final Job job;

  /** Reads and labels the molecules of a call. */
  public Search(Call call) {
    List<Job> jobs = new ArrayList<>();
    Plan plan = Plan.of(Bridge.get().settings(call.query()), jobs::add);
    new Pipeline(plan).run(Bridge.get().source(call.read()));
    job = jobs.get(0);
  }

  /** Searches once, and gives up when this process has used so much processor time. */
  public Outcome run(int threads, Duration cap) {
    Control control = new Control(threads);
    LongAdder fragments = new LongAdder();
    long cpuStart = SYSTEM.getProcessCpuTime();
    Runnable check =
        () -> {
          if (SYSTEM.getProcessCpuTime() - cpuStart > cap.toNanos()) {
            control.stop(Control.Stop.TIME_LIMIT);
          }
        };
    Future<?> watch = WATCH.scheduleWithFixedDelay(check, 1, 1, TimeUnit.SECONDS);
    long start = System.nanoTime();
    job.miner().mine(job.database(), job.constraints(), found -> fragments.increment(), control);
    watch.cancel(false);
    return new Outcome(
        !control.stopped(),
        (System.nanoTime() - start) / 1e9,
        (SYSTEM.getProcessCpuTime() - cpuStart) / 1e9,
        fragments.sum(),
        control.counters().snapshot());
  }

  /**
   * What a search took and found.
   *
   * @param cpuSeconds the processor time of this whole process, in steps of about 10 ms
   * @param counters what {@code --stats} prints
   */
  public record Outcome(
      boolean finished,
      double seconds,
      double cpuSeconds,
      long fragments,
      Map<String, Long> counters) {
    public long count(String counter) {
      return counters.getOrDefault(counter, 0L);
    }
  }
}

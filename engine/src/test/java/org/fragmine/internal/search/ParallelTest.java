package org.fragmine.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelTest {
  private static final List<Integer> TASKS = IntStream.range(0, 500).boxed().toList();

  @Test
  void runsEachTaskOnce() {
    Queue<Integer> done = new ConcurrentLinkedQueue<>();
    Parallel.forEach(TASKS, new Control(4), done::add);
    assertThat(done.stream().sorted()).isEqualTo(TASKS);
  }

  @Test
  void passesOnWhatATaskThrew() {
    OutOfMemoryError error = new OutOfMemoryError("no room");
    assertThatThrownBy(
            () ->
                Parallel.forEach(
                    TASKS,
                    new Control(4),
                    task -> {
                      throw error;
                    }))
        .isSameAs(error);
  }
}

package org.fragmine.knime.matcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OrderedWorkersTest {
  private final List<Integer> delivered = new ArrayList<>();

  @Test
  void deliversInOrderAndHoldsLittleBack() throws InterruptedException {
    try (OrderedWorkers<Integer> workers = new OrderedWorkers<>(3, delivered::add)) {
      for (int item = 0; item < 5000; item++) {
        int result = item;
        workers.submit(() -> result);
        assertThat(item - delivered.size()).isLessThan(200);
      }
      workers.finish();
    }

    assertThat(delivered).isEqualTo(IntStream.range(0, 5000).boxed().toList());
  }

  @Test
  void passesAFailureOn() throws InterruptedException {
    try (OrderedWorkers<Integer> workers = new OrderedWorkers<>(2, delivered::add)) {
      workers.submit(() -> 1);
      workers.submit(() -> Integer.valueOf("two"));

      assertThatThrownBy(workers::finish).isInstanceOf(NumberFormatException.class);
      assertThat(delivered).containsExactly(1);
    }
  }
}

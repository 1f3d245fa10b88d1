package org.fragmine.internal.growth;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.fragmine.internal.oracle.Skeletons;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ThrottleTest {
  /** Has room for 100 embeddings. */
  private final Throttle throttle = new Throttle(100 * 64 * 3);

  private final AtomicBoolean over = new AtomicBoolean();

  @Test
  void allWorkersGoOnWithinTheLimit() throws InterruptedException {
    throttle.enter(node(60), over::get);
    assertThat(waits(enter(node(40)))).isFalse();
    assertThat(throttle.isFull()).isFalse();
  }

  @Test
  void beyondItOneGoesOnAndTheOthersWaitForMemory() throws InterruptedException {
    Node first = node(200);
    Node second = node(200);
    throttle.enter(first, over::get);
    Thread other = enter(node(10));
    throttle.enter(second, over::get);
    throttle.leave(first);
    assertThat(throttle.isFull()).isTrue();
    assertThat(waits(other)).isTrue();
    throttle.leave(second);
    other.join();
  }

  @Test
  void aWorkerThatRestsGivesUpItsRightOfWay() throws InterruptedException {
    throttle.enter(node(200), over::get);
    Thread other = enter(node(200));
    assertThat(waits(other)).isTrue();
    throttle.rest();
    other.join();
  }

  @Test
  void nobodyWaitsOnceTheSearchIsOver() throws InterruptedException {
    throttle.enter(node(200), over::get);
    Thread other = enter(node(200));
    assertThat(waits(other)).isTrue();
    over.set(true);
    other.join();
  }

  private Thread enter(Node node) {
    Thread worker = new Thread(() -> throttle.enter(node, over::get));
    worker.start();
    return worker;
  }

  private static boolean waits(Thread worker) throws InterruptedException {
    while (worker.isAlive()) {
      if (worker.getState() == Thread.State.TIMED_WAITING) {
        return true;
      }
      worker.join(1);
    }
    return false;
  }

  private static Node node(int embeddings) {
    Extension via = new Extension(0, Extension.NEW_VERTEX, 0, 0, 0);
    via.endOccurrence = embeddings;
    Node root = new Node(new Seed(Skeletons.parse("C"), List.of()), via, new Embeddings());
    return new Node(root, via, new Embeddings());
  }
}

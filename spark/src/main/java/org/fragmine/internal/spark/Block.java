package org.fragmine.internal.spark;

import java.io.Serializable;
import java.util.List;
import org.fragmine.internal.mine.Rejection;

/** What has become of a chunk: something for its good records, and reasons for the others. */
final class Block<T> implements Serializable {
  private static final long serialVersionUID = 1;

  private final long order;
  private final Sealed<Roll> roll;
  private final Sealed<List<Rejection>> rejected;
  private final Sealed<T> content;

  Block(Chunk chunk, Roll roll, List<Rejection> rejected, T content) {
    order = chunk.order();
    this.roll = new Sealed<>(roll);
    this.rejected = new Sealed<>(rejected);
    this.content = new Sealed<>(content);
  }

  long order() {
    return order;
  }

  Roll roll() {
    return roll.open();
  }

  List<Rejection> rejected() {
    return rejected.open();
  }

  T content() {
    return content.open();
  }
}

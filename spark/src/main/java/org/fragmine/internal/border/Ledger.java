package org.fragmine.internal.border;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/** What one part of the molecules says about one fragment. */
final class Ledger {
  private final RowCounts extensions = new RowCounts();

  /** The extensions that every embedding so far has had. */
  private final List<Perfect> perfect = new ArrayList<>(0);

  private int lastRow;
  private int focus;
  private int complement;

  /** Counts an embedding and its extensions. */
  void count(Surroundings around, int row, boolean inFocus) {
    if (lastRow != row) {
      lastRow = row;
      focus += inFocus ? 1 : 0;
      complement += inFocus ? 0 : 1;
    }
    for (int index = 0; index < around.size(); index++) {
      extensions.add(around.key(index), row, inFocus);
    }
  }

  /** Keeps the extensions that this embedding has too, and notes their rivals. Count it next. */
  void narrowPerfect(Surroundings around) {
    if (isEmpty()) {
      IntStream.range(0, around.size())
          .mapToLong(around::key)
          .distinct()
          .forEach(key -> perfect.add(new Perfect(key)));
    }
    for (int at = perfect.size() - 1; at >= 0; at--) {
      int index = around.indexOf(perfect.get(at).key);
      if (index < 0) {
        perfect.remove(at);
      } else {
        around.forEachRival(index, perfect.get(at));
      }
    }
  }

  boolean isEmpty() {
    return lastRow == 0;
  }

  /** Returns the numbers that {@link Totals#add} reads. */
  int[] pack(ExtensionKeys keys) {
    IntStream.Builder numbers = IntStream.builder().add(focus).add(complement);
    long[] counted = extensions.keys();
    Arrays.sort(counted);
    numbers.add(counted.length);
    for (long key : counted) {
      Extension extension = keys.extension(key);
      extension.route().write(numbers.add(extension.source()));
      numbers.add(extensions.focus(key)).add(extensions.complement(key));
    }
    numbers.add(perfect.size());
    for (Perfect extension : perfect) {
      numbers.add(Arrays.binarySearch(counted, extension.key)).add(extension.rivals.length);
      for (long rival : extension.rivals) {
        numbers.add(Arrays.binarySearch(counted, rival));
      }
    }
    return numbers.build().toArray();
  }

  private static final class Perfect implements LongConsumer {
    final long key;
    long[] rivals = {};

    Perfect(long key) {
      this.key = key;
    }

    /** Notes a rival. */
    @Override
    public void accept(long rival) {
      for (long known : rivals) {
        if (known == rival) {
          return;
        }
      }
      rivals = Arrays.copyOf(rivals, rivals.length + 1);
      rivals[rivals.length - 1] = rival;
    }
  }
}

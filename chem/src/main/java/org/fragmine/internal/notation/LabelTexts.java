package org.fragmine.internal.notation;

import java.nio.charset.StandardCharsets;
import java.util.function.IntFunction;

/** Remembers how labels are spelled. A cache of fixed size, for one thread. */
final class LabelTexts {
  private static final int BITS = 8;

  private final IntFunction<String> spelling;
  private final int[] labels = new int[1 << BITS];
  private final byte[][] texts = new byte[1 << BITS][];

  LabelTexts(IntFunction<String> spelling) {
    this.spelling = spelling;
  }

  byte[] of(int label) {
    int slot = (label * 0x9E3779B1) >>> (Integer.SIZE - BITS);
    if (labels[slot] != label || texts[slot] == null) {
      texts[slot] = spelling.apply(label).getBytes(StandardCharsets.UTF_8);
      labels[slot] = label;
    }
    return texts[slot];
  }
}

package org.fragmine.internal.border;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Adds up what the parts say about one fragment. Their order does not matter. */
public final class Totals {
  private final Map<Extension, Sum> sums = new LinkedHashMap<>();
  private int parts;
  private int focus;
  private int complement;

  /** Adds the counts of a part that has the fragment. */
  public void add(int[] counts) {
    IntBuffer numbers = IntBuffer.wrap(counts);
    parts++;
    focus += numbers.get();
    complement += numbers.get();
    Sum[] listed = new Sum[numbers.get()];
    for (int index = 0; index < listed.length; index++) {
      Extension extension = new Extension(numbers.get(), Route.read(numbers));
      listed[index] = sums.computeIfAbsent(extension, Sum::new);
      listed[index].focus += numbers.get();
      listed[index].complement += numbers.get();
    }
    for (int perfect = numbers.get(); perfect > 0; perfect--) {
      Sum sum = listed[numbers.get()];
      sum.perfectParts++;
      for (int rivals = numbers.get(); rivals > 0; rivals--) {
        sum.rivals.add(listed[numbers.get()]);
      }
    }
  }

  /** Returns the result, without the extensions that have fewer focus rows than the minimum. */
  public Survey survey(int minSupport) {
    List<Sum> frequent = sums.values().stream().filter(sum -> sum.focus >= minSupport).toList();
    List<Sum> needed = frequent;
    for (Sum perfect : frequent) {
      if (perfect.perfectParts == parts) {
        List<Sum> enough =
            frequent.stream()
                .filter(sum -> sum.equals(perfect) || perfect.rivals.contains(sum))
                .toList();
        needed = enough.size() < needed.size() ? enough : needed;
      }
    }
    Set<Sum> isNeeded = new HashSet<>(needed);
    List<Survey.Branch> branches = new ArrayList<>();
    for (Sum sum : frequent) {
      boolean sameRows = sum.focus == focus && sum.complement == complement;
      branches.add(new Survey.Branch(sum.extension, sameRows, isNeeded.contains(sum)));
    }
    return new Survey(focus, complement, List.copyOf(branches));
  }

  private static final class Sum {
    final Extension extension;
    final Set<Sum> rivals = new HashSet<>();
    int focus;
    int complement;
    int perfectParts;

    Sum(Extension extension) {
      this.extension = extension;
    }
  }
}

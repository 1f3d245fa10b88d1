package org.fragmine.internal.matching;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.StringJoiner;
import org.fragmine.internal.match.Occurrences;

/** The fragments that one molecule has. Counts and atoms are known only if they were asked for. */
public final class Hits implements Serializable {
  private static final long serialVersionUID = 1;

  private final BitSet present = new BitSet();
  private final HashMap<Integer, Places> places = new HashMap<>();

  void add(int fragment) {
    present.set(fragment);
  }

  /** Adds occurrences, given the index that the user knows each vertex by. */
  void add(int fragment, Occurrences occurrences, int[] atomOfVertex) {
    int[] atoms = occurrences.vertices();
    Arrays.setAll(atoms, i -> atomOfVertex[atoms[i]]);
    present.set(fragment);
    places.put(fragment, new Places(occurrences.count(), atoms));
  }

  public BitSet present() {
    return present;
  }

  /** Returns the number of different sets of atoms that the fragment lies on. */
  public int count(int fragment) {
    Places found = present.get(fragment) ? places.get(fragment) : null;
    return found == null ? 0 : found.count;
  }

  /** Returns the atoms of all of the fragment's occurrences, ascending. */
  public int[] atoms(int fragment) {
    Places found = present.get(fragment) ? places.get(fragment) : null;
    return found == null ? new int[0] : found.atoms;
  }

  /** Returns {@link #atoms} as text, with blanks between them. */
  public String atomList(int fragment) {
    if (!present.get(fragment)) {
      return "";
    }
    StringJoiner text = new StringJoiner(" ");
    Arrays.stream(atoms(fragment)).forEach(atom -> text.add(Integer.toString(atom)));
    return text.toString();
  }

  /** Returns the bit vector as text, the first fragment leftmost. */
  public String bits(int fragments) {
    char[] bits = new char[fragments];
    Arrays.fill(bits, '0');
    present.stream().forEach(fragment -> bits[fragment] = '1');
    return new String(bits);
  }

  /** Tells whether some count ended at {@link Occurrences#LIMIT}. */
  public boolean isCapped() {
    return places.values().stream().anyMatch(found -> found.count == Occurrences.LIMIT);
  }

  private static final class Places implements Serializable {
    private static final long serialVersionUID = 1;

    final int count;
    final int[] atoms;

    Places(int count, int[] atoms) {
      this.count = count;
      this.atoms = atoms;
    }
  }
}

package org.fragmine.internal.oracle;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fragmine.internal.graph.Graph;

/** Cages, fused rings and other symmetric molecules, and a little notation to write more. */
public final class Skeletons {
  private static final String ELEMENTS = "?????BCNOF?????PS";

  public static final Graph ADAMANTANE = parse("C1C2CC3CC1CC(C2)C3");
  public static final Graph CUBANE = parse("C12C3C4C1C5C2C3C45");
  public static final Graph PRISMANE = parse("C12C3C1C4C2C34");
  public static final Graph TETRAHEDRANE = parse("C12C3C1C23");
  public static final Graph NORBORNANE = parse("C1CC2CCC1C2");
  public static final Graph BICYCLOOCTANE = parse("C1CC2CCC1CC2");
  public static final Graph SPIRODECANE = parse("C1CCC2(C1)CCCCC2");
  public static final Graph SPIROUNDECANE = parse("C1CCC2(CC1)CCCCC2");
  public static final Graph DECALIN = parse("C1CCC2CCCCC2C1");
  public static final Graph CYCLODECANE = parse("C1CCCCCCCCC1");
  public static final Graph ANTHRACENE = parse("c1ccc2cc3ccccc3cc2c1");
  public static final Graph PHENANTHRENE = parse("c1ccc2c(c1)ccc3ccccc23");
  public static final Graph NEOPENTANE = parse("CC(C)(C)C");
  public static final Graph SULFUR_HEXAFLUORIDE = parse("FS(F)(F)(F)(F)F");
  public static final Graph EMPTY = parse("");

  private Skeletons() {}

  /**
   * Reads the plainest SMILES: one-letter elements, branches, ring digits, dots, = and #. A vertex
   * label is the atomic number, plus 100 in lower case; an edge label is the order, or 4 between
   * lower-case atoms.
   */
  public static Graph parse(String text) {
    Graph.Builder builder = new Graph.Builder();
    Deque<Atom> branches = new ArrayDeque<>();
    Map<Character, Atom> openRings = new HashMap<>();
    Atom previous = null;
    int order = 0;
    for (char symbol : text.toCharArray()) {
      switch (symbol) {
        case '(' -> branches.push(previous);
        case ')' -> previous = branches.pop();
        case '.' -> previous = null;
        case '-', '=', '#' -> order = "-=#".indexOf(symbol) + 1;
        default -> {
          if (!Character.isDigit(symbol)) {
            Atom atom = new Atom(builder.addVertex(label(symbol)), Character.isLowerCase(symbol));
            bond(builder, previous, atom, order);
            previous = atom;
          } else if (openRings.putIfAbsent(symbol, previous) != null) {
            bond(builder, openRings.remove(symbol), previous, order);
          }
          order = 0;
        }
      }
    }
    return builder.build();
  }

  /** Reads several graphs, separated by spaces. */
  public static List<Graph> parseAll(String texts) {
    return List.of(texts.split(" ")).stream().map(Skeletons::parse).toList();
  }

  private record Atom(int index, boolean aromatic) {}

  private static int label(char symbol) {
    int element = ELEMENTS.indexOf(Character.toUpperCase(symbol));
    if (element <= 0) {
      throw new IllegalArgumentException("unknown element " + symbol);
    }
    return element + (Character.isLowerCase(symbol) ? 100 : 0);
  }

  private static void bond(Graph.Builder builder, Atom from, Atom to, int order) {
    if (from != null) {
      int implied = from.aromatic && to.aromatic ? 4 : 1;
      builder.addEdge(from.index, to.index, order == 0 ? implied : order);
    }
  }
}

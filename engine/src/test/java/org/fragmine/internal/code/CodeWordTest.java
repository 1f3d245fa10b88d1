package org.fragmine.internal.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fragmine.internal.code.CanonicalForm.BREADTH_FIRST;
import static org.fragmine.internal.code.CanonicalForm.DEPTH_FIRST;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.oracle.RandomGraphs;
import org.fragmine.internal.oracle.Shape;
import org.fragmine.internal.oracle.Skeletons;
import org.junit.jupiter.api.Test;

/** The worked example of "Canonical Forms for Frequent Graph Mining", and the forms' laws. */
class CodeWordTest {
  private static final String ATOMS = "SNOC";
  private static final String BONDS = "-=";
  private static final int SINGLE = 0;
  private static final int DOUBLE = 1;
  private static final int OXYGEN = 2;
  private static final int CARBON = 3;

  private static final Graph MOLECULE =
      new LabelOrder(List.of(16, 7, 8, 6), List.of(1, 2))
          .rank(Skeletons.parse("S1N(O)C(C(C)=O)CC1"));

  /** The paper's tree A numbers the atoms as the SMILES does. */
  private static final CodeWord TREE_A = new CodeWord(DEPTH_FIRST, MOLECULE);

  private static final CodeWord TREE_B = smallest(BREADTH_FIRST, MOLECULE);

  private static CodeWord smallest(CanonicalForm form, Graph graph) {
    return SmallestWord.find(form, graph).orElseThrow().word();
  }

  private static String text(CodeWord word) {
    return word.format(atom -> "" + ATOMS.charAt(atom), bond -> "" + BONDS.charAt(bond));
  }

  private static Restriction restriction(CodeWord word) {
    return word.form().restriction(word, word.length());
  }

  private static List<Integer> extendableAtoms(CodeWord word) {
    return IntStream.rangeClosed(1, 9)
        .filter(atom -> restriction(word).isExtendable(atom - 1))
        .boxed()
        .toList();
  }

  @Test
  void theBreadthFirstWordIsThePapers() {
    assertThat(text(TREE_B)).isEqualTo("S 1-N2 1-C3 2-O4 2-C5 3-C6 5-C6 5-C7 7-C8 7=O9");
  }

  @Test
  void thePapersDepthFirstWordLosesToOneThatClosesTheRingFirst() {
    assertThat(text(TREE_A)).isEqualTo("S 21-N 32-O 42-C 54-C 65-C 75=O 84-C 98-C 91-S");
    assertThat(TREE_A.isCanonicalUpTo(5)).isTrue();
    assertThat(TREE_A.isCanonicalUpTo(6)).isFalse();
    assertThat(text(smallest(DEPTH_FIRST, MOLECULE)))
        .isEqualTo("S 21-N 32-O 42-C 54-C 65-C 61-S 74-C 87-C 97=O");
  }

  @Test
  void rightmostPathExtensionsOfTreeA() {
    assertThat(extendableAtoms(TREE_A)).containsExactly(1, 2, 4, 8, 9);
    assertThat(restriction(TREE_A).allows(1, 9, SINGLE, OXYGEN)).as("O on the N").isFalse();
    assertThat(restriction(TREE_A).allows(1, 9, SINGLE, CARBON)).as("C on the N").isTrue();
    assertThat(restriction(TREE_A).allows(3, 8, SINGLE, CARBON)).as("a cycle").isFalse();
  }

  @Test
  void maximumSourceExtensionsOfTreeB() {
    assertThat(extendableAtoms(TREE_B)).containsExactly(7, 8, 9);
    assertThat(restriction(TREE_B).allows(6, 9, SINGLE, CARBON)).as("single at 7").isFalse();
    assertThat(restriction(TREE_B).allows(6, 9, DOUBLE, CARBON)).as("double at 7").isTrue();
    assertThat(restriction(TREE_B).allows(7, 8, SINGLE, OXYGEN)).as("8 to 9").isTrue();
  }

  @Test
  void onlyTheSmallestOfAllWordsIsCanonicalAndSoAreItsPrefixes() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed * 7919L);
      Graph graph = new RandomGraphs(random).connected(1 + seed % 7, seed % 4);
      for (CanonicalForm form : List.of(DEPTH_FIRST, BREADTH_FIRST)) {
        List<CodeWord> words = new ArrayList<>();
        for (int root = 0; root < graph.vertexCount(); root++) {
          collect(new Traversal(form, graph).start(root), words);
        }
        CodeWord least = Collections.min(words);
        assertThat(words).allMatch(word -> word.isCanonical() == word.equals(least));
        assertThat(Shape.of(least.graph())).isEqualTo(Shape.of(graph));
        assertThat(smallest(form, RandomGraphs.shuffle(graph, random))).isEqualTo(least);
        Traversal prefix = SmallestWord.find(form, graph).orElseThrow();
        while (prefix.length() > 0) {
          prefix.undo();
          assertThat(prefix.word().isCanonical()).isTrue();
        }
      }
    }
  }

  private static void collect(Traversal traversal, List<CodeWord> words) {
    if (traversal.isComplete()) {
      words.add(traversal.word());
      return;
    }
    for (int edge : traversal.nextEdges()) {
      traversal.take(edge);
      collect(traversal, words);
      traversal.undo();
    }
  }
}

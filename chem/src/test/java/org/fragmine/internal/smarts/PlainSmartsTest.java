package org.fragmine.internal.smarts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.fragmine.FragmentMatcher;
import org.fragmine.Fragments;
import org.fragmine.Fragmine;
import org.fragmine.internal.label.ElementSet;
import org.junit.jupiter.api.Test;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smarts.SmartsPattern;
import org.openscience.cdk.smiles.SmilesParser;

class PlainSmartsTest {
  private static final List<String> ATOMS =
      List.of(
          "C", "C", "c", "c", "N", "n", "O", "*", "*", "a", "A", "Cl", "[#6]", "[#7;a]", "[R]",
          "[C;!R]", "[CR0]", "[O-]", "[N&+]", "[+0]", "[!#1]", "[!a]", "[se]", "[Se]", "[Na+]",
          "[C:1]", "[C,N]", "[CH2]", "[!C]");
  private static final List<String> BONDS =
      List.of(
          "", "", "", "-", "=", "#", ":", "~", "@", "!@", "-,:", "-;!@", "-@", "!-", "=,#;!@",
          "-,=@");
  private static final List<String> MOLECULES =
      List.of(
          "Clc1ccccc1-c1ccncc1",
          "C1CC1C(=O)NC",
          "CC[N+](=O)[O-]",
          "c1cc[se]c1C#N",
          "C[Se]C1=CCC1",
          "CC(=O)[O-].[Na+]",
          "O=c1cccc[nH]1");

  @Test
  void randomSmartsMatchAsInCdk() throws CDKException {
    Random random = new Random(1);
    List<List<String>> rows =
        random.ints(1_500, 1, 5).mapToObj(atoms -> List.of(smarts(atoms, random))).toList();
    FragmentMatcher matcher = Fragmine.matcher(Fragments.of(List.of("smarts"), rows));
    assertThat(matcher.rejected()).isEmpty();

    int hits = 0;
    for (String smiles : MOLECULES) {
      IAtomContainer molecule =
          new SmilesParser(SilentChemObjectBuilder.getInstance()).parseSmiles(smiles);
      var matches = matcher.match(smiles);
      for (int row = 0; row < rows.size(); row++) {
        int expected = SmartsPattern.create(rows.get(row).get(0)).matchAll(molecule).countUnique();
        assertThat(matches.count(row)).as("%s in %s", rows.get(row), smiles).isEqualTo(expected);
        hits += Math.min(1, expected);
      }
    }
    assertThat(hits).isGreaterThan(1_000);
  }

  @Test
  void damagedTextIsReadOrDeclined() {
    Random random = new Random(2);
    int declined = 0;
    for (int run = 0; run < 20_000; run++) {
      StringBuilder text = new StringBuilder(smarts(4, random));
      text.setCharAt(random.nextInt(text.length()), "()[]%1!;,.é 9".charAt(random.nextInt(13)));
      try {
        assertThat(PlainSmarts.parse(text.toString(), ElementSet.NONE).vertexCount()).isPositive();
      } catch (NotPlainException e) {
        declined++;
      }
    }
    assertThat(declined).isBetween(10_000, 19_900);
  }

  private static String smarts(int atoms, Random random) {
    boolean ring = atoms > 2 && random.nextInt(4) == 0;
    StringBuilder text = new StringBuilder(pick(ATOMS, random)).append(ring ? "1" : "");
    for (int atom = 1; atom < atoms; atom++) {
      String step = pick(BONDS, random) + pick(ATOMS, random);
      text.append(!ring && atom < atoms - 1 && random.nextBoolean() ? "(" + step + ")" : step);
    }
    return text.append(ring ? pick(BONDS, random) + "1" : "").toString();
  }

  private static String pick(List<String> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }
}

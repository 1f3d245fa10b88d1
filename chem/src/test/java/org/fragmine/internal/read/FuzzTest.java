package org.fragmine.internal.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fragmine.FragmineException;
import org.fragmine.internal.molecule.AromaticityModel;
import org.fragmine.internal.molecule.BadRecordException;
import org.fragmine.internal.molecule.Cdk;
import org.fragmine.internal.molecule.MoleculeParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Damaged input gives graphs, rejected records or a message, and never another exception. */
class FuzzTest {
  /** Raise it with -Dfragmine.soak=100 for a longer hunt. */
  private static final int SEEDS = 600 * Integer.getInteger("fragmine.soak", 1);

  private static final String SIGNS = "\n\n\r\t  ,;\"#$|<>-+=:.%()[]*@/\\01249cnCNHMVtve\0ÿ";

  private final MoleculeParser[] parsers = {
    new MoleculeParser(AromaticityModel.DAYLIGHT), new MoleculeParser(AromaticityModel.AS_WRITTEN)
  };
  private int graphs;
  private int refusals;

  static Stream<String> samples() {
    String field = "> <y>\n1\n\n$$$$\n";
    return Stream.of(
        "Title\nid,smiles,y\na,\"CN(=O)=O\",1\n\"b\nc\",c1ccc2[nH]ccc2c1,0\nd,c1ccc2ccc2c1,2\n",
        "smiles id y\nC[C@@H](N)C%10CC%10 |c:1| a 1\n# note\n[Na+].[O-]c1ccccn1->[Pt] b 0\n",
        "t # 0\nv 0 6\nv 1 O\nv 5 7\ne 0 1 2\ne 1 5 x\nt # 1\nv 0 1\nt # -1\n",
        Cdk.v2000("[O-]c1cc[nH]c1", true) + field + Cdk.v2000("[2H]C=[NH2+]") + field,
        Cdk.v3000("[O-]c1cc[nH]c1") + field + Cdk.v3000("[13CH3]") + field);
  }

  @ParameterizedTest
  @MethodSource("samples")
  void text(String sample) {
    fuzz(random -> damaged(sample, random).getBytes(ISO_8859_1));
  }

  @Test
  void packedAndWideText() {
    String sample = samples().findFirst().orElseThrow();
    byte[][] forms = {Reading.gzip(sample.getBytes(ISO_8859_1)), sample.getBytes(UTF_16)};
    fuzz(random -> damaged(forms[random.nextInt(2)], random));
  }

  @Test
  void workbooks() {
    byte[] sound = WorkbookTest.workbook(WorkbookTest.SHEET, "<a/>");
    fuzz(
        random ->
            random.nextBoolean()
                ? damaged(sound, random)
                : WorkbookTest.workbook(damaged(WorkbookTest.SHEET, random), "<a/>"));
  }

  private void fuzz(Function<Random, byte[]> inputs) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 7919L);
      byte[] bytes = inputs.apply(random);
      try {
        Columns columns = new Columns(null, null, seed % 3 == 0 ? "y" : null);
        Reading.of("input", bytes, columns).records().forEach(this::parse);
      } catch (FragmineException e) {
        assertThat(e.getMessage()).startsWith("input ").doesNotContain("\n", "Exception");
        refusals++;
      } catch (RuntimeException e) {
        throw new AssertionError("seed " + seed + ": " + new String(bytes, ISO_8859_1), e);
      }
    }
    assertThat(graphs).isGreaterThan(SEEDS / 20);
    assertThat(refusals).isGreaterThan(SEEDS / 20);
  }

  private void parse(InputRecord record) {
    assertThat(record.id()).isNotEmpty();
    for (MoleculeParser parser : parsers) {
      try {
        record.toGraph(parser);
        graphs++;
      } catch (BadRecordException e) {
        assertThat(e.reason()).isNotBlank().doesNotContain("\n");
        refusals++;
      }
    }
  }

  private static String damaged(String sample, Random random) {
    StringBuilder text = new StringBuilder(sample);
    for (int edits = 1 + random.nextInt(4); edits > 0 && !text.isEmpty(); edits--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + 1 + random.nextInt(40));
      char sign = SIGNS.charAt(random.nextInt(SIGNS.length()));
      switch (random.nextInt(12)) {
        case 0 -> text.setLength(at);
        case 1 -> text.delete(at, end);
        case 2 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
        case 3 -> text.insert(at, "99999999999");
        case 4, 5 -> text.deleteCharAt(at);
        case 6, 7, 8 -> text.insert(at, sign);
        default -> text.setCharAt(at, sign);
      }
    }
    return text.toString();
  }

  private static byte[] damaged(byte[] sample, Random random) {
    int length = random.nextInt(8) == 0 ? 1 + random.nextInt(sample.length) : sample.length;
    byte[] bytes = Arrays.copyOf(sample, length);
    bytes[random.nextInt(length)] = (byte) random.nextInt();
    return bytes;
  }
}

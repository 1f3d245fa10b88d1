package org.fragmine.internal.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.fragmine.Fragment;
import org.fragmine.Fragmine;
import org.fragmine.FragmineException;
import org.fragmine.Molecules;
import org.fragmine.Query;
import org.fragmine.internal.draw.Drawing.Line;
import org.fragmine.internal.draw.Drawing.Text;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.molecule.AromaticityModel;
import org.fragmine.internal.molecule.BadRecordException;
import org.fragmine.internal.molecule.MoleculeParser;
import org.fragmine.internal.molecule.Notation;
import org.fragmine.internal.oracle.RandomGraphs;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class DrawingTest {
  private final MoleculeParser parser = new MoleculeParser(AromaticityModel.AS_WRITTEN);

  @ParameterizedTest
  @CsvSource({
    "c1ccc2ccccc2c1, 11, 0, 2, ''",
    "CC(=O)O, 4, 0, 0, O O",
    "CC#N, 4, 0, 0, N",
    "ccn, 2, 2, 0, N",
    "c-C, 1, 0, 0, C ar",
    "C=C=C, 4, 0, 0, C",
    "C, 0, 0, 0, C",
    "C[N+], 1, 0, 0, N +"
  })
  void aFragmentShowsItsLabels(String smiles, int solid, int dashed, int circles, String texts)
      throws BadRecordException {
    Drawing drawing = Formula.ofFragment(parser.parse(smiles, Notation.SMILES));
    assertThat(drawing.lines()).hasSize(solid + dashed).filteredOn(Line::dashed).hasSize(dashed);
    assertThat(drawing.circles()).hasSize(circles);
    assertThat(String.join(" ", drawing.texts().stream().map(Text::text).toList()))
        .isEqualTo(texts);
  }

  @Test
  void aMoleculeShowsTheHydrogensOfItsHeteroatoms() throws BadRecordException {
    Graph ethanolamine = parser.parse("NCCO", Notation.SMILES);
    int[] hydrogens = parser.hydrogens();
    assertThat(Formula.of(ethanolamine, atom -> hydrogens[atom]).texts())
        .extracting(Text::text)
        .containsExactly("N", "H", "2", "O", "H");
  }

  @Test
  void theBondsOfCaffeineAreEquallyLong() throws BadRecordException {
    Graph caffeine = parser.parse("Cn1cnc2c1c(=O)n(C)c(=O)n2C", Notation.SMILES);
    List<Point> points = Formula.ofFragment(caffeine).points();
    for (int bond = 0; bond < caffeine.edgeCount(); bond++) {
      Point along = points.get(caffeine.source(bond)).minus(points.get(caffeine.target(bond)));
      assertThat(along.length()).isCloseTo(Layout.BOND, within(1.0));
    }
  }

  @Test
  void everyVertexOfAGraphHasAPlaceOfItsOwn() {
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      Graph graph = new RandomGraphs(random).connected(1 + random.nextInt(14), random.nextInt(20));
      List<Point> points = GraphDiagram.of(graph, Integer::toString).points();
      for (Point point : points) {
        assertThat(points)
            .as("%s", graph)
            .filteredOn(other -> other.minus(point).length() < 30)
            .hasSize(1);
      }
    }
  }

  @Test
  void aLabelStaysTextInSvg() throws Exception {
    Graph.Builder vertex = new Graph.Builder();
    vertex.addVertex(0);
    String svg = Svg.of(GraphDiagram.of(vertex.build(), label -> "<b>&'\""));
    Document document =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)));
    assertThat(document.getDocumentElement().getTextContent()).isEqualTo("<b>&'\"");
  }

  @Test
  void aPngHasItsSizeAndColours() throws IOException {
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(pngIfPossible(acetone())));
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(600, 400);
    assertThat(
            IntStream.of(image.getRGB(0, 0, 600, 400, null, 0, 600))
                .map(rgb -> rgb & 0xffffff)
                .distinct())
        .contains(0xffffff, Drawing.INK, 0xd62828);
    assertThatThrownBy(() -> acetone().png(0, 100)).isInstanceOf(FragmineException.class);
  }

  @Test
  void withoutFontsSvgWorksAndPngNamesTheCure(@TempDir Path folder) throws Exception {
    assumeTrue(
        System.getProperty("os.name").equals("Linux"), "fonts are hidden through fontconfig");
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    ProcessBuilder child =
        new ProcessBuilder(
            java.toString(),
            "-Djava.awt.headless=true",
            "-Duser.home=" + folder,
            "-cp",
            System.getProperty("java.class.path"),
            WithoutFonts.class.getName());
    child
        .environment()
        .put(
            "FONTCONFIG_FILE",
            Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>").toString());
    byte[] output = child.redirectErrorStream(true).start().getInputStream().readAllBytes();
    assertThat(new String(output, StandardCharsets.UTF_8))
        .contains(">O</text>", "Install one")
        .doesNotContain("Exception");
  }

  private static byte[] pngIfPossible(Fragment fragment) {
    try {
      return fragment.png(600, 400);
    } catch (FragmineException e) {
      assertThat(e).hasMessageContaining("no font");
      return Assumptions.abort(e.getMessage());
    }
  }

  private static Fragment acetone() {
    return Fragmine.mine(Molecules.builder().add("acetone", "CC(C)=O").build(), Query.closed())
        .get(0);
  }

  /** Runs in a JVM of its own, since Java looks for fonts only once. */
  static final class WithoutFonts {
    public static void main(String[] arguments) {
      System.out.println(acetone().svg());
      try {
        acetone().png(60, 40);
      } catch (FragmineException e) {
        System.out.println(e.getMessage());
      }
    }
  }
}

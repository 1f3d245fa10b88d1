package org.fragmine.internal.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.fragmine.FragmineException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Encodings, packing, limits and files that are not what they should be. */
class BytesTest {
  private static final String TEXT = "smiles,name\nCCO,Äthanol\nCCN,b\n";
  private static final List<String> CLEAN = List.of("Äthanol|CCO", "b|CCN");

  private static Reading read(byte[] bytes) {
    return Reading.of("m.csv", bytes, Columns.GUESSED);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "UTF-32BE, true"
  })
  void unicodeEncodings(String charset, boolean marked) {
    byte[] bytes = ((marked ? "\ufeff" : "") + TEXT).getBytes(Charset.forName(charset));
    assertThat(read(bytes).rows()).isEqualTo(CLEAN);
    assertThat(read(Reading.gzip(bytes)).rows()).isEqualTo(CLEAN);
    assertThat(read(bytes).warnings()).isEmpty();
  }

  @Test
  void aWindowsCodePageIsReadAndMentioned() {
    Reading reading = read(TEXT.getBytes(Charset.forName("windows-1252")));
    assertThat(reading.rows()).isEqualTo(CLEAN);
    assertThat(reading.warnings()).singleElement().asString().contains("Windows-1252");
  }

  @Test
  void aStrayByteLeavesTheRestOfItsLineAlone() {
    byte[] bytes = TEXT.replace("nol", "n?l").getBytes(UTF_8);
    bytes[new String(bytes, ISO_8859_1).indexOf('?')] = (byte) 0xf6;
    assertThat(read(bytes).ids()).containsExactly("Äthanöl", "b");
  }

  @Test
  void charactersAndLineEndsSurviveEveryBufferBoundary() {
    String text = "CCO x😀ü\r\n".repeat(30_000);
    for (String charset : List.of("UTF-8", "UTF-16")) {
      Reading reading =
          Reading.of("m.smi", text.getBytes(Charset.forName(charset)), Columns.GUESSED);
      assertThat(reading.ids()).hasSize(30_000).containsOnly("x😀ü");
      assertThat(reading.records().get(29_999).line()).isEqualTo(30_000);
    }
  }

  @Test
  void gzipMembersMayArriveApart() {
    InputStream pipe =
        new SequenceInputStream(
            new ByteArrayInputStream(Reading.gzip("CCO a\n".getBytes(UTF_8))),
            new ByteArrayInputStream(Reading.gzip("CCN b\n".getBytes(UTF_8))));
    try (RecordReader reader = RecordReader.open(pipe, "standard input", Columns.GUESSED)) {
      assertThat(reader.next().id()).isEqualTo("a");
      assertThat(reader.next().id()).isEqualTo("b");
    }
  }

  @Test
  void aCutOffGzipFileIsAnError() {
    byte[] packed = Reading.gzip(TEXT.repeat(100).getBytes(UTF_8));
    assertThatThrownBy(() -> read(Arrays.copyOf(packed, packed.length - 12)))
        .isInstanceOf(FragmineException.class)
        .hasMessageContaining("cut off or damaged");
  }

  @Test
  void endlessRepetitionIsRefused() {
    byte[] packed = Reading.gzip((" ".repeat(1 << 19) + "\n").repeat(140).getBytes(UTF_8));
    assertThatThrownBy(() -> read(packed)).hasMessageContaining("more than 250 times its size");
  }

  @Test
  void anOverlongLineCostsItsRecord() {
    String longest = "CCS " + "x".repeat(Lines.MAX_LENGTH - 4);
    assertThat(Reading.of("m.smi", "CCO a\n" + longest + "x\r\nCCN b\n").rows())
        .containsExactly("a|CCO", "line 2: " + Lines.TOO_LONG, "b|CCN");
    assertThat(Reading.of("m.smi", longest).records().get(0).structure()).isEqualTo("CCS");
  }

  @Test
  void aLineWithoutEndIsGivenUp() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return 'C';
          }
        };
    assertThatThrownBy(() -> RecordReader.open(endless, "standard input", Columns.GUESSED))
        .hasMessageContaining("no line end in 16 MB");
  }

  @ParameterizedTest
  @CsvSource({
    "'\u00d0\u00cf\u0011\u00e0 x', old or password-protected Excel file",
    "BZh91AY, 'packed, but not with gzip'",
    "%PDF-1.7, not a text file",
    "<!DOCTYPE html>, a web page",
    "@<TRIPOS>MOLECULE, a Mol2 file",
    "$RXN, a reaction file",
    "'{\"smiles\": \"CCO\"}', JSON"
  })
  void otherFormatsAreNamed(String start, String message) {
    assertThatThrownBy(() -> read(start.getBytes(ISO_8859_1))).hasMessageContaining(message);
  }

  @Test
  void aMissingFileListsItsNeighbours(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("screen.csv"), TEXT);
    assertThatThrownBy(() -> RecordReader.open(folder.resolve("scren.csv"), Columns.GUESSED))
        .hasMessageEndingWith("scren.csv does not exist. Its folder has 'screen.csv'.");
    assertThatThrownBy(() -> RecordReader.open(folder, Columns.GUESSED))
        .hasMessageContaining("is a folder");
  }
}

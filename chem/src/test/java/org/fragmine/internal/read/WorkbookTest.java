package org.fragmine.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class WorkbookTest {
  static final String SHEET =
      """
      <worksheet><sheetData>
      <row r="1"><c r="B1" t="inlineStr"><is><t>Screen</t></is></c></row>
      <row r="3"><c r="B3" t="s"><v>0</v></c><c r="C3" t="s"><v>1</v></c>
        <c r="AA3" t="s"><v>2</v></c></row>
      <row r="4"><c r="B4"><v>1.0E7</v></c><c r="C4" t="s"><v>3</v></c>
        <c r="AA4"><f>1+5.1</f><v>6.0999999999999996</v></c></row>
      <row r="5"><c r="B5" s="1"/></row>
      <row r="6"><c r="C6" t="str"><v> CCN </v></c><c r="AA6" t="b"><v>1</v></c></row>
      </sheetData></worksheet>
      """;

  private static final String NOTES =
      "<worksheet><row><c t='inlineStr'><is><t>Read me</t></is></c></row></worksheet>";

  static byte[] workbook(String first, String second) {
    return zip(
        Map.of(
            "xl/workbook.xml",
            """
            <workbook xmlns:r="r"><sheets><sheet name="Old" state="hidden" r:id="b"/>
            <sheet name="One" r:id="a"/><sheet name="Two" r:id="b"/></sheets></workbook>""",
            "xl/_rels/workbook.xml.rels",
            """
            <Relationships><Relationship Id="a" Type="/worksheet" Target="one.xml"/>
            <Relationship Id="b" Type="/worksheet" Target="/xl/two.xml"/>
            <Relationship Id="c" Type="/sharedStrings" Target="strings.xml"/></Relationships>""",
            "xl/strings.xml",
            """
            <sst><si><t>ID</t></si><si><t>SMILES</t></si><si><t>y</t></si>
            <si><r><t>CC</t></r><r><t>O</t></r><rPh><t>hint</t></rPh></si></sst>""",
            "xl/one.xml",
            first,
            "xl/two.xml",
            second));
  }

  private static byte[] zip(Map<String, String> parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : new TreeMap<>(parts).entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(part.getValue().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static Reading read(byte[] bytes) {
    return Reading.of("m.xlsx", bytes, new Columns(null, null, "y"));
  }

  @Test
  void theSheetWithStructuresIsReadAsExcelShowsIt() {
    Reading reading = read(workbook(NOTES, SHEET));
    assertThat(reading.rows()).containsExactly("10000000|CCO|6.1", "2|CCN|TRUE");
    assertThat(reading.records()).extracting(InputRecord::line).containsExactly(4, 6);
  }

  @Test
  void anUnreadSheetWithStructuresIsMentioned() {
    assertThat(read(workbook(SHEET, SHEET)).warnings().get(0))
        .contains("only sheet 'One' is read, not 'Two'");
  }

  @Test
  void damageAndOtherZipFilesAreNamed() {
    byte[] sound = workbook(SHEET, NOTES);
    assertThatThrownBy(() -> read(Arrays.copyOf(sound, 300))).hasMessageContaining("cut off");
    assertThatThrownBy(() -> read(workbook(SHEET.replace("</row>", ""), NOTES)))
        .hasMessageContaining("damaged workbook");
    assertThatThrownBy(() -> read(zip(Map.of("m.csv", "CCO")))).hasMessageContaining("Unpack it");
  }

  @Test
  void entitiesAndDeepNestingAreRefused() {
    String entity = "<!DOCTYPE w [<!ENTITY e 'CCS'>]>" + SHEET.replace(" CCN ", "&e;");
    assertThatThrownBy(() -> read(workbook(entity, NOTES))).hasMessageContaining("damaged");
    String deep = "<a>".repeat(1000) + SHEET + "</a>".repeat(1000);
    assertThatThrownBy(() -> read(workbook(deep, NOTES))).hasMessageContaining("damaged");
  }
}

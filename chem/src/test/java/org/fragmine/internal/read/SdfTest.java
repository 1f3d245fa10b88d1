package org.fragmine.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.fragmine.internal.molecule.AromaticityModel;
import org.fragmine.internal.molecule.BadRecordException;
import org.fragmine.internal.molecule.Cdk;
import org.fragmine.internal.molecule.MoleculeParser;
import org.junit.jupiter.api.Test;

class SdfTest {
  private static final String ETHANOL =
      "ethanol" + Cdk.v2000("CCO") + "> <Code>\nE-1\n\n>  <Active>  (1)\n1\n\n$$$$\n";
  private static final String PHENOL =
      "phenol" + Cdk.v3000("Oc1ccccc1") + "> 25 <ACTIVE>\n>10\n\n> <Code>\nP-2\n\n$$$$\n";
  private static final String BLANK = Cdk.v2000("CCCC") + "$$$$\n";
  private static final String FILE = ETHANOL + PHENOL + BLANK;

  /** Returns each record's id and number of atoms, or its reason. */
  private static List<String> sizes(Reading reading) {
    return reading.records().stream().map(SdfTest::size).toList();
  }

  private static String size(InputRecord record) {
    try {
      MoleculeParser parser = new MoleculeParser(AromaticityModel.DAYLIGHT);
      return record.id() + " " + record.toGraph(parser).vertexCount();
    } catch (BadRecordException e) {
      return record.id() + " at line " + record.line() + ": " + e.reason();
    }
  }

  @Test
  void formsGiveTheCleanRecords() {
    List<String> forms =
        List.of(
            FILE,
            FILE.replace("\n", "\r\n"),
            ETHANOL.replace("\n", "\r") + PHENOL.replace("\n", "\r\n") + BLANK,
            FILE.substring(0, FILE.length() - "$$$$\n".length()),
            FILE + "\n\n",
            "\n" + FILE.replace("$$$$\n", "$$$$ \n\n"),
            FILE.replace(" V2000", ""),
            FILE.replace("$$$$\n", ""),
            ETHANOL + PHENOL + BLANK.substring(1));
    for (String text : forms) {
      for (String name : List.of("m.SDF", "standard input")) {
        assertThat(sizes(Reading.of(name, text)))
            .as(text)
            .containsExactly("ethanol 3", "phenol 7", "3 4");
      }
    }
  }

  @Test
  void idAndClassComeFromDataFields() {
    Reading reading = Reading.of("m.sdf", FILE, new Columns(null, "code", "active"));
    assertThat(reading.ids()).containsExactly("E-1", "P-2", "3");
    assertThat(reading.records())
        .extracting(InputRecord::classValue)
        .containsExactly("1", ">10", null);
  }

  @Test
  void aBlankTitleGivesWayToAnIdField() {
    String text = BLANK.replace("$$$$", "> <chembl_id>\nCHEMBL7\n\n$$$$");
    assertThat(Reading.of("m.sdf", text).ids()).containsExactly("CHEMBL7");
  }

  @Test
  void theStructureMayComeFromAField() {
    String text = ETHANOL.replace("E-1", "CCCCCO");
    assertThat(sizes(Reading.of("m.sdf", text, new Columns("Code", null, null))))
        .containsExactly("ethanol 6");
  }

  @Test
  void aMissingFieldListsThoseThatExist() {
    assertThatThrownBy(() -> Reading.withClass("m.sdf", ETHANOL, "IC50"))
        .hasMessage(
            "m.sdf has no data field 'IC50' for --class-column. Its fields are 'Code', 'Active'.");
  }

  @Test
  void aBrokenRecordCostsThatRecordAlone() {
    String cutOff = String.join("\n", ETHANOL.lines().limit(6).toList()) + "\n";
    String shortfall =
        "ethanol at line 1: invalid molfile: the counts line says 3 atoms, but only 2 follow";
    assertThat(sizes(Reading.of("m.sdf", cutOff + "$$$$\n" + PHENOL)))
        .containsExactly(shortfall, "phenol 7");
    assertThat(sizes(Reading.of("m.sdf", cutOff + PHENOL))).containsExactly(shortfall, "phenol 7");
    assertThat(sizes(Reading.of("m.sdf", "junk\n$$$$\n" + PHENOL)))
        .containsExactly("junk at line 1: invalid molfile: it has no counts line", "phenol 7");
  }

  @Test
  void aMolfileInADataFieldIsNoRecord() {
    String text = ETHANOL.replace("$$$$", "> <parent>\n" + Cdk.v2000("CC") + "\n$$$$");
    assertThat(sizes(Reading.of("m.sdf", text))).containsExactly("ethanol 3");
  }

  @Test
  void anOverlongRecordIsSkipped() {
    String text = ETHANOL.replace("E-1", "0123456789\n".repeat(400_000)) + PHENOL;
    assertThat(sizes(Reading.of("m.sdf", text)))
        .containsExactly(
            "ethanol at line 1: the record is longer than the limit of 8 MB", "phenol 7");
  }
}

package org.fragmine.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.fragmine.FragmineException;
import org.fragmine.internal.molecule.Cdk;
import org.fragmine.internal.molecule.Notation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  private static final List<String> CLEAN = List.of("a|CCO|1", "b|c1ccccc1|0");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,smiles,active\na,CCO,1\nb,c1ccccc1,0\n",
        "id;smiles;active\na;CCO;1\nb;c1ccccc1;0",
        "id\tsmiles\tactive\r\na\tCCO\t1\r\nb\tc1ccccc1\t0\r\n",
        "id|smiles|active\ra|CCO|1\rb|c1ccccc1|0\r",
        "id smiles active\na   CCO 1\nb c1ccccc1 0\n",
        "```csv\nid,smiles,active\na,CCO,1\nb,c1ccccc1,0\n```\n",
        "id\tsmiles\tactive\n1\ta\tCCO\t1\n2\tb\tc1ccccc1\t0\n",
        "sep=;\nid;smiles;active\na;CCO;1\nb;c1ccccc1;0\n",
        "\"id\",\"smiles\",\"active\"\n\"a\", \"CCO\" ,\"1\"\n\"b\",\"c1ccccc1\",0\n",
        " ID , SMILES , Active \n a , CCO\u00a0, 1\n\n,,\nb,c1ccccc1,0,,\n\n",
        "Screen of May\n\nid,smiles,active\na,CCO,1\nb,c1ccccc1,0\n",
        "Screen,,\nMade by,us,\n,,\nid,smiles,active\na,CCO,1\nb,c1ccccc1,0\n",
        "# a note, with commas\nid,smiles,active\na,CCO,1\n# later\nb,c1ccccc1,0\n",
        "#id,smiles,active\na,CCO,1\nb,c1ccccc1,0\n",
        ",,,\n,id,smiles,active\n,a,CCO,1\n,b,c1ccccc1,0\n",
        "name,formula text,active\na,CCO,1\nb,c1ccccc1,0\n",
        "id,smiles,active\na,CCO,1\nid,smiles,active\nb,c1ccccc1,0\n",
        "id,note,smiles,active\na,\"x,\n\"\"y\"\"\",CCO,1\nb,5\" tall,c1ccccc1,0\n",
        "id,smiles,active\r\r\na,CCO,1\r\r\nb,c1ccccc1,0\r\r\n"
      })
  void dialectsGiveTheCleanRows(String text) {
    for (String name : List.of("t.csv", "T.TSV", "t.txt", "standard input")) {
      assertThat(Reading.withClass(name, text, "active").rows()).as(name).isEqualTo(CLEAN);
    }
  }

  @Test
  void skippedTitlesAreMentionedAndLinesStillCount() {
    Reading reading = Reading.of("t.csv", "Screen\n\nsmiles,note\nCCO,\"a\nb\"\nCCN,c\n");
    assertThat(reading.warnings())
        .singleElement()
        .asString()
        .contains("line 3 is taken as the header");
    assertThat(reading.records()).extracting(InputRecord::line).containsExactly(4, 6);
  }

  @Test
  void aTableWithoutHeaderHasNumberedColumns() {
    assertThat(Reading.withClass("t.csv", "CCO,a,1\nc1ccccc1,b,0\n", "3").rows()).isEqualTo(CLEAN);
    assertThat(Reading.withClass("t.csv", "a;CCO;1\nb;c1ccccc1;0\n", "3").rows()).isEqualTo(CLEAN);
    assertThat(Reading.of("t.csv", "CCO\nCCN\n").rows()).containsExactly("1|CCO", "2|CCN");
    assertThat(Reading.of("t.csv", "CCO,1\nCCN,0\n").rows()).containsExactly("1|CCO", "2|CCN");
  }

  @Test
  void aBrokenFirstRowIsNoHeader() {
    assertThat(Reading.of("t.csv", "C1CC,a\nCCO,b\n").rows()).containsExactly("a|C1CC", "b|CCO");
    assertThat(Reading.of("t.csv", "smiles,id\nwrong,a\nCCO,b\nCCN,c").ids())
        .containsExactly("a", "b", "c");
    assertThat(Reading.of("t.csv", "text,id\nbad_smiles,a\nCCO,b\nCCN,c").ids())
        .containsExactly("a", "b", "c");
  }

  @Test
  void chemblExport() {
    String text =
        """
        "Molecule ChEMBL ID";"Molecule Name";"Smiles";"pChEMBL Value";"Assay ChEMBL ID"
        "CHEMBL545";"ALCOHOL";"CCO";"6,5";"CHEMBL1"
        "CHEMBL9";"None";"";"";"CHEMBL1"
        """;
    assertThat(Reading.withClass("t.csv", text, "pchembl_value").rows())
        .containsExactly("CHEMBL545|CCO|6,5", "CHEMBL9|");
  }

  @Test
  void pubchemExportHasDescriptionRows() {
    String text =
        """
        PUBCHEM_RESULT_TAG,PUBCHEM_SID,PUBCHEM_CID,PUBCHEM_EXT_DATASOURCE_SMILES,PUBCHEM_ACTIVITY_OUTCOME,Potency
        RESULT_TYPE,,,,,FLOAT
        RESULT_DESCR,,,,,"Concentration, at half"
        RESULT_UNIT,,,,,N
        1,11,702,CCO,Active,1.5
        2,12,241,c1ccccc1,Inactive,
        """;
    assertThat(Reading.withClass("t.csv", text, "pubchem_activity_outcome").rows())
        .containsExactly("702|CCO|Active", "241|c1ccccc1|Inactive");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "No,compound text,class\n1,CCO,CI\n2,CCCN,CI\n",
        "scaffold_smiles,smiles\nC1CC1,CCO\nC1CC1,CCCN\n",
        "canonicalsmiles,isomericsmiles\nCCO,OCC\nCCCN,NCCC\n",
        "molecule,text\nethanol,CCO\npropylamine,CCCN\n",
        "mf,smiles\nCO2,CCO\nCCC,CCCN\n"
      })
  void theStructureColumnIsFoundByNameAndContent(String text) {
    assertThat(Reading.of("t.csv", text).records())
        .extracting(InputRecord::structure)
        .containsExactly("CCO", "CCCN");
  }

  @Test
  void aRealAmbiguityListsTheCandidates() {
    String text = "reactant,product\nCCO,CC=O\nCCCO,CCC(=O)O\n";
    assertThatThrownBy(() -> Reading.of("t.csv", text))
        .isInstanceOf(FragmineException.class)
        .hasMessageContainingAll("'reactant', 'product'", "--structure-column");
    assertThat(Reading.of("t.csv", text, new Columns("Product", "1", null)).rows())
        .containsExactly("CCO|CC=O", "CCCO|CCC(=O)O");
  }

  @Test
  void mistakesListTheColumns() {
    assertThatThrownBy(() -> Reading.withClass("t.csv", "smiles,active\nCCO,1\n", "activity"))
        .hasMessage(
            "t.csv has no column 'activity' for --class-column. Its columns are 'smiles', 'active'.");
    assertThatThrownBy(() -> Reading.withClass("t.csv", "smiles,a,a\nCCO,1,0\n", "a"))
        .hasMessageContainingAll("several columns named 'a'", "[2, 3]");
    assertThatThrownBy(() -> Reading.of("t.csv", "name,mass\nethanol,46\n"))
        .hasMessageContainingAll("no column of SMILES", "'name', 'mass'");
    assertThatThrownBy(() -> Reading.of("t.csv", "smiles,active\n"))
        .hasMessage("t.csv has a header, but no molecules.");
    assertThatThrownBy(() -> Reading.of("t.csv", " \n\n")).hasMessage("t.csv is empty.");
  }

  @Test
  void aStrayQuoteCostsOneRow() {
    String text = "smiles,name\nCCO,\"open\nCCN,b\nCCC,\"c\"\nCCS,\"open again\nCCF,e\n";
    assertThat(Reading.of("t.csv", text).rows())
        .containsExactly(
            "line 2: a quote is opened and never closed",
            "b|CCN",
            "c|CCC",
            "line 5: a quote is opened and never closed",
            "e|CCF");
  }

  @Test
  void twoStrayQuotesSwallowNoRow() {
    assertThat(Reading.of("t.csv", "smiles,name\nCCO,\"a\nCCN,b\nCCC,c\"\n").rows())
        .containsExactly("line 2: a quote is opened and never closed", "b|CCN", "c\"|CCC");
  }

  @Test
  void aBlankInsideASmilesDoesNotCutItShort() {
    assertThat(
            Reading.of("t.csv", "smiles,id\nCCO,a\nCC(=O) O,b\nCCN |c:1|,c\nCCS thiol,d\n").rows())
        .containsExactly(
            "a|CCO", "line 3: invalid SMILES: it has a blank inside", "c|CCN |c:1|", "d|CCS thiol");
  }

  @Test
  void aLongPreambleHidesNothing() {
    String preamble = "# licence, terms\n\n".repeat(500);
    assertThat(
            Reading.withClass("t.csv", preamble + "id;smiles;y\na;CCO;1\nb;c1ccccc1;0", "y").rows())
        .isEqualTo(CLEAN);
  }

  @Test
  void aStrayDelimiterCannotShiftTheClass() {
    assertThat(Reading.withClass("t.csv", "smiles,name,y\nCCO,a,1\nOCCO,1,2-diol,0\n", "y").rows())
        .containsExactly(
            "a|CCO|1", "line 3: 4 cells under a header of 3; a value may lack its quotes");
  }

  @Test
  void anIdMayLookLikeAComment() {
    assertThat(Reading.of("t.csv", "id,smiles\n#1,CCO\n#2,wrong\n#3,CCN\n").ids())
        .containsExactly("#1", "#2", "#3");
  }

  @Test
  void cellsMayHoldMolfiles() {
    String text = "id,mol\na,\"" + Cdk.v2000("CCO") + "\"\nb,\"" + Cdk.v3000("CCN") + "\"\n";
    Reading reading = Reading.of("t.csv", text);
    assertThat(reading.ids()).containsExactly("a", "b");
    assertThat(reading.records()).extracting(InputRecord::notation).containsOnly(Notation.MOLFILE);
  }

  @Test
  void fragmentsGuideTheDialect() {
    byte[] text = "smarts\n[C;R]-[N;R]\n[O;R]\n".getBytes(StandardCharsets.UTF_8);
    try (TableReader table =
        TableReader.open(new ByteArrayInputStream(text), "f.csv", cell -> cell.matches("\\[.*]"))) {
      assertThat(table.header()).containsExactly("smarts");
      assertThat(table.next().cells()).containsExactly("[C;R]-[N;R]");
    }
  }

  @Test
  void aTableNeedsNoStructures() {
    byte[] text = "id,code,support\nF1,\"[6]1[8];x,y\",3\n".getBytes(StandardCharsets.UTF_8);
    try (TableReader table =
        TableReader.open(new ByteArrayInputStream(text), "f.csv", cell -> false)) {
      assertThat(table.header()).containsExactly("id", "code", "support");

      assertThat(table.next()).isEqualTo(new Row(2, List.of("F1", "[6]1[8];x,y", "3"), null));
      assertThat(table.next()).isNull();
    }
  }
}

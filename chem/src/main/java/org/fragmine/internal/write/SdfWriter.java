package org.fragmine.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.util.List;
import javax.vecmath.Point2d;
import org.fragmine.FragmineException;
import org.fragmine.internal.mine.Layout;
import org.fragmine.internal.notation.Bytes;
import org.fragmine.internal.table.Field;
import org.fragmine.internal.table.Row;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.io.IChemObjectWriter;
import org.openscience.cdk.io.MDLV2000Writer;
import org.openscience.cdk.io.MDLV3000Writer;
import org.openscience.cdk.layout.StructureDiagramGenerator;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smiles.SmilesParser;

/** An SD file: each row's SMILES with 2D coordinates, and each column as a data field. */
final class SdfWriter implements RowWriter {
  private static final int MOST_IN_V2000 = 999;

  /** Stands for CDK's header, whose time stamp would make equal results differ. */
  private static final String PROGRAM_LINE = "  Fragmine          2D";

  private final OutputStream out;
  private final List<Field> fields;
  private final SmilesParser parser = new SmilesParser(SilentChemObjectBuilder.getInstance());
  private final Bytes text = new Bytes();

  SdfWriter(Layout layout, OutputStream out) {
    this.out = out;
    fields = layout.fields();
  }

  @Override
  public void write(Row row) throws IOException {
    List<String> molfile = molfile(row).lines().toList();
    text.add(row.id()).add('\n').add(PROGRAM_LINE).add('\n');
    for (String line : molfile.subList(2, molfile.size())) {
      text.add(line).add('\n');
    }
    // The values are ours and have one line each, so none can end a field or a record early.
    for (Field field : fields) {
      String value = field.text(row);
      text.add("> <").add(field.name()).add(">\n").add(value).add(value.isEmpty() ? "\n" : "\n\n");
    }
    text.add("$$$$\n").drainTo(out);
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  private String molfile(Row row) throws IOException {
    StringWriter molfile = new StringWriter();
    boolean large = Math.max(row.atoms(), row.bonds()) > MOST_IN_V2000;
    try (IChemObjectWriter writer =
        large ? new MDLV3000Writer(molfile) : new MDLV2000Writer(molfile)) {
      IAtomContainer molecule = parser.parseSmiles(row.smiles());
      layOut(molecule);
      writer.write(molecule);
    } catch (CDKException e) {
      throw new FragmineException(
          "Cannot write " + row.smiles() + " as SDF: " + e.getMessage() + ". Write CSV instead.",
          e);
    }
    return molfile.toString();
  }

  private static void layOut(IAtomContainer molecule) {
    try {
      new StructureDiagramGenerator().generateCoordinates(molecule);
    } catch (CDKException | RuntimeException e) {
      // The structure matters more than its picture, and readers lay out a record that has none.
      for (IAtom atom : molecule.atoms()) {
        atom.setPoint2d(new Point2d());
      }
    }
  }
}

package org.fragmine.internal.molecule;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.fragmine.internal.graph.Graph;
import org.openscience.cdk.aromaticity.Aromaticity;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.graph.Cycles;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.io.MDLV2000Writer;
import org.openscience.cdk.io.MDLV3000Writer;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smiles.SmiFlavor;
import org.openscience.cdk.smiles.SmilesGenerator;
import org.openscience.cdk.smiles.SmilesParser;

/** CDK as the judge of our parser, and as a writer of other spellings. */
public final class Cdk {
  private static final String[] RING_ATOMS = {
    "c", "c", "c", "c", "c", "c", "c", "c", "n", "n", "[nH]", "o", "s", "[se]", "[n+]", "[o+]",
    "[s+]", "[n-]", "[cH-]", "[cH+]", "p", "[as]", "[te]", "b", "C", "N", "S"
  };

  private Cdk() {}

  /** Parses a SMILES and perceives its aromaticity by the Daylight model. */
  static IAtomContainer parse(String smiles) throws CDKException {
    IAtomContainer molecule =
        new SmilesParser(SilentChemObjectBuilder.getInstance()).parseSmiles(smiles);
    Cycles.markRingAtomsAndBonds(molecule);
    Aromaticity.apply(Aromaticity.Model.Daylight, molecule);
    return molecule;
  }

  static Graph graph(IAtomContainer molecule) {
    Graph.Builder builder = new Graph.Builder();
    for (IAtom atom : molecule.atoms()) {
      builder.addVertex(
          AtomLabel.of(atom.getAtomicNumber(), atom.isAromatic(), atom.getFormalCharge()));
    }
    for (IBond bond : molecule.bonds()) {
      int label = bond.isAromatic() ? BondLabel.AROMATIC : bond.getOrder().numeric();
      builder.addEdge(bond.getBegin().getIndex(), bond.getEnd().getIndex(), label);
    }
    Graph all = builder.build();
    return all.retain(vertex -> AtomLabel.element(all.label(vertex)) != Elements.HYDROGEN);
  }

  static String kekuleSmiles(IAtomContainer molecule) throws CDKException {
    return new SmilesGenerator(SmiFlavor.Generic).create(molecule);
  }

  /** Returns a V2000 molfile in Kekulé form, with a blank title. */
  public static String v2000(String smiles) {
    return v2000(smiles, false);
  }

  /** Returns a V2000 molfile with a blank title, and with bond type 4 if asked. */
  public static String v2000(String smiles, boolean aromaticBonds) {
    StringWriter text = new StringWriter();
    try (MDLV2000Writer writer = new MDLV2000Writer(text)) {
      writer.setWriteAromaticBondTypes(aromaticBonds);
      writer.write(parse(smiles));
    } catch (CDKException | IOException e) {
      throw new AssertionError(smiles, e);
    }
    return text.toString().replace("\r", "");
  }

  /** Returns a V3000 molfile in Kekulé form, with a blank title. */
  public static String v3000(String smiles) {
    StringWriter text = new StringWriter();
    try (MDLV3000Writer writer = new MDLV3000Writer(text)) {
      writer.write(parse(smiles));
    } catch (CDKException | IOException e) {
      throw new AssertionError(smiles, e);
    }
    return text.toString().replace("\r", "");
  }

  /** Returns a ring with up to three chords, of any lower-case atoms. Many have no Kekulé form. */
  static String randomRingSystem(Random random) {
    int size = 3 + random.nextInt(14);
    String[] closures = new String[size];
    List<Integer> free = new ArrayList<>();
    for (int atom = 0; atom < size; atom++) {
      closures[atom] = atom == 0 || atom == size - 1 ? "1" : "";
      free.add(atom);
    }
    for (int ring = 2, last = 1 + random.nextInt(4); ring <= last && free.size() > 3; ring++) {
      int from = free.remove(random.nextInt(free.size()));
      int to = free.remove(random.nextInt(free.size()));
      if (Math.abs(from - to) > 1 && Math.abs(from - to) < size - 1) {
        closures[from] += ring;
        closures[to] += ring;
      }
    }
    StringBuilder smiles = new StringBuilder();
    for (int atom = 0; atom < size; atom++) {
      boolean fused = !free.contains(atom);
      String symbol =
          RING_ATOMS[random.nextInt(fused || random.nextBoolean() ? 10 : RING_ATOMS.length)];
      smiles.append(symbol).append(closures[atom]);
      if (!fused && random.nextInt(5) == 0) {
        smiles.append(branch(symbol, random));
      }
    }
    return smiles.toString();
  }

  private static String branch(String atom, Random random) {
    return switch (atom) {
      case "c" -> List.of("(=O)", "(=C)", "(=N)", "(C)", "([H])").get(random.nextInt(5));
      case "n", "p", "[n+]" -> random.nextBoolean() ? "(C)" : "([O-])";
      case "s", "S", "C" -> "(=O)";
      default -> "";
    };
  }
}

package org.fragmine.internal.benchmark.peer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.openscience.cdk.exception.InvalidSmilesException;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smarts.SmartsPattern;
import org.openscience.cdk.smiles.SmilesParser;

/** Matching as a careful user of CDK writes it: each pattern and molecule is prepared once. */
public final class CdkLoop {
  private final SmilesParser parser = new SmilesParser(SilentChemObjectBuilder.getInstance());
  private final List<SmartsPattern> patterns;

  /** Compiles the SMARTS of a fragment table. Under the default labels none has a comma. */
  public CdkLoop(Path fragments) throws IOException {
    patterns =
        Files.readAllLines(fragments).stream()
            .skip(1)
            .map(row -> SmartsPattern.create(row.split(",", -1)[1]).setPrepare(false))
            .toList();
  }

  /** Returns a 0 or 1 for each fragment, joined by commas. */
  public String match(String smiles) throws IOException {
    try {
      IAtomContainer molecule = parser.parseSmiles(smiles);
      SmartsPattern.prepare(molecule);
      StringJoiner bits = new StringJoiner(",");
      patterns.forEach(pattern -> bits.add(pattern.matches(molecule) ? "1" : "0"));
      return bits.toString();
    } catch (InvalidSmilesException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}

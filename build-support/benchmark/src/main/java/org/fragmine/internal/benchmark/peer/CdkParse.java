package org.fragmine.internal.benchmark.peer;

import org.openscience.cdk.exception.InvalidSmilesException;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smiles.SmilesParser;

/** The yardstick for start-up: a program that parses one SMILES with CDK. */
public final class CdkParse {
  private CdkParse() {}

  public static void main(String[] arguments) throws InvalidSmilesException {
    SmilesParser parser = new SmilesParser(SilentChemObjectBuilder.getInstance());
    System.out.println(parser.parseSmiles(arguments[0]).getAtomCount());
  }
}

package org.fragmine.internal.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Small runs of the common kinds, whose classes the launcher archives for a quick start. */
public final class Rehearsal {
  private static final String MOLECULES =
      "OC(=O)c1ccccc1O,salicylic acid,1\nCC(=O)NC1=CC=C(O)C=C1,paracetamol,0\n";
  private static final String GRAPH = "v 0 1\nv 1 1\nv 2 2\ne 0 1 1\ne 1 2 1\ne 0 2 1\n";

  private Rehearsal() {}

  /** Fails unless every run is complete. */
  public static void main(String[] unused) throws IOException {
    String table = "smiles,id,active\n" + MOLECULES.repeat(100);
    Path file = Files.createTempFile("fragmine", ".csv");
    try {
      run(table, "-", "--rings", "3-8", "--class-column", "active", "--focus", "1");
      run("t # 0\n" + GRAPH + "t # 1\n" + GRAPH, "-", "--report", "all", "-o", file.toString());
      Files.writeString(file, table);
      run("", file.toString(), "--min-support", "5%");
      run("CCO ethanol\nCCN ethylamine\n", "-", "--report", "maximal", "--core", "CC");
    } finally {
      Files.delete(file);
    }
  }

  private static void run(String input, String... options) {
    String[] words = new String[options.length + 1];
    words[0] = "mine";
    System.arraycopy(options, 0, words, 1, options.length);
    OutputStream nowhere = OutputStream.nullOutputStream();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
            nowhere,
            new PrintStream(nowhere, false, StandardCharsets.UTF_8),
            false);
    if (Main.run(words, terminal) != Command.COMPLETE) {
      throw new IllegalStateException("failed: " + String.join(" ", words));
    }
  }
}

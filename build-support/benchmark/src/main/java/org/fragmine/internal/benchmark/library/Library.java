package org.fragmine.internal.benchmark.library;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.fragmine.internal.graph.Canonical;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.molecule.AromaticityModel;
import org.fragmine.internal.molecule.AtomLabel;
import org.fragmine.internal.molecule.BadRecordException;
import org.fragmine.internal.molecule.MoleculeParser;
import org.fragmine.internal.molecule.Notation;

/**
 * A seeded stream of distinct drug-like molecules: real ones with a few hydrogens replaced.
 *
 * <p>Each comes from a parent drawn at random, so that the start of a library is a sample of it. No
 * two have the same graph under the default labels.
 */
public final class Library {
  private static final int MAX_DRAWS = 10_000;
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private final MoleculeParser parser = new MoleculeParser(AromaticityModel.DAYLIGHT);
  private final List<Parent> parents = new ArrayList<>();
  private final Set<Long> seen = new HashSet<>();
  private final Random random;

  /** Starts a library from the drug-like molecules among the given SMILES. */
  public Library(List<String> candidates, long seed) {
    for (String smiles : candidates) {
      parse(smiles)
          .flatMap(graph -> Parent.of(smiles, graph, parser.inputAtoms()))
          .ifPresent(parents::add);
    }
    if (parents.isEmpty()) {
      throw new IllegalArgumentException("none of the molecules is drug-like");
    }
    random = new Random(seed);
  }

  /** Returns the SMILES of a molecule that this library has not given before. */
  public String next() {
    for (int draw = 0; draw < MAX_DRAWS; draw++) {
      String smiles = parents.get(random.nextInt(parents.size())).substitute(random);
      if (parse(smiles).map(graph -> seen.add(hash(graph))).orElse(false)) {
        return smiles;
      }
    }
    throw new IllegalStateException("the parents give only " + seen.size() + " molecules");
  }

  /** Writes the next molecules as a CSV file, whole or not at all. */
  public void write(Path file, int count) throws IOException {
    Path draft = file.resolveSibling(file.getFileName() + ".part");
    try (Writer out = Files.newBufferedWriter(draft)) {
      out.write("id,smiles\n");
      for (int i = 1; i <= count; i++) {
        out.write("M" + i + "," + next() + "\n");
      }
    }
    Files.move(draft, file, StandardCopyOption.REPLACE_EXISTING);
  }

  private Optional<Graph> parse(String smiles) {
    try {
      return Optional.of(parser.parse(smiles, Notation.SMILES));
    } catch (BadRecordException e) {
      return Optional.empty();
    }
  }

  /** Isomorphic graphs hash alike, so a collision loses a molecule and never repeats one. */
  private static long hash(Graph graph) {
    Graph form =
        Canonical.form(graph.relabel(vertex -> uncharged(graph.label(vertex)), graph::edgeLabel));
    long hash = 0;
    for (int vertex = 0; vertex < form.vertexCount(); vertex++) {
      hash = mix(hash, form.label(vertex));
    }
    for (int edge = 0; edge < form.edgeCount(); edge++) {
      hash = mix(mix(mix(hash, form.source(edge)), form.target(edge)), form.edgeLabel(edge));
    }
    return hash;
  }

  private static int uncharged(int label) {
    return AtomLabel.of(AtomLabel.element(label), AtomLabel.isAromatic(label), 0);
  }

  private static long mix(long hash, int value) {
    return Long.rotateLeft((hash + value) * GOLDEN_RATIO, Integer.SIZE);
  }
}

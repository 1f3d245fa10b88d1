package org.fragmine.internal.benchmark.micro;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.fragmine.internal.benchmark.library.Screens;
import org.fragmine.internal.graph.Canonical;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.RingRange;
import org.fragmine.internal.graph.Rings;
import org.fragmine.internal.molecule.AromaticityModel;
import org.fragmine.internal.molecule.BadRecordException;
import org.fragmine.internal.molecule.MoleculeParser;
import org.fragmine.internal.molecule.Notation;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The work that is done once for each molecule or fragment. An operation is one of bace.csv. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class GraphLoops {
  private static final RingRange RINGS = new RingRange(3, 8);

  @Param("../shared/data")
  public String data = "";

  private final MoleculeParser parser = new MoleculeParser(AromaticityModel.DAYLIGHT);
  private final List<String> smiles = new ArrayList<>();
  private final List<Graph> graphs = new ArrayList<>();
  private int index;

  @Setup
  public void read() throws IOException, BadRecordException {
    smiles.addAll(Screens.smiles(Path.of(data, "bace.csv")));
    for (String text : smiles) {
      graphs.add(parser.parse(text, Notation.SMILES));
    }
  }

  @Benchmark
  public Graph parseSmiles() throws BadRecordException {
    return parser.parse(smiles.get(next()), Notation.SMILES);
  }

  @Benchmark
  public Graph markRings() {
    return Rings.mark(graphs.get(next()), RINGS);
  }

  @Benchmark
  public Graph canonicalForm() {
    return Canonical.form(graphs.get(next()));
  }

  private int next() {
    index = (index + 1) % graphs.size();
    return index;
  }
}

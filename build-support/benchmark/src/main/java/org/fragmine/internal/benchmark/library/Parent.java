package org.fragmine.internal.benchmark.library;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.molecule.AtomLabel;
import org.fragmine.internal.molecule.BondLabel;

/** A drug-like molecule, and the places in its SMILES where a group can replace a hydrogen. */
final class Parent {
  private static final int MIN_ATOMS = 12;
  private static final int MAX_ATOMS = 35;
  private static final int MAX_ACCEPTORS = 10;
  private static final int MIN_SITES = 3;
  private static final int MAX_GROUPS = 3;
  private static final int CARBON = 6;
  private static final Set<Integer> ACCEPTORS = Set.of(7, 8);
  private static final Set<Integer> ORGANIC = Set.of(6, 7, 8, 9, 15, 16, 17, 35, 53);

  /** An atom with its ring closures, after which a branch may stand. */
  private static final Pattern ATOM =
      Pattern.compile("(\\[[^]]*]|Br|Cl|[A-Za-z*])([-=#:/\\\\]?(%\\d\\d|\\d))*");

  private static final List<String> GROUPS =
      List.of(
          "F",
          "Cl",
          "Br",
          "C",
          "CC",
          "C(C)C",
          "C1CC1",
          "C(F)(F)F",
          "O",
          "OC",
          "OCC",
          "CO",
          "N",
          "NC",
          "N(C)C",
          "C#N",
          "C(=O)O",
          "C(=O)N",
          "C(=O)C",
          "NC(=O)C",
          "SC",
          "S(=O)(=O)C",
          "S(=O)(=O)N",
          "c1ccccc1",
          "c1ccncc1",
          "c1cccs1",
          "N1CCOCC1",
          "N1CCCC1");

  private final String smiles;
  private final int[] sites;

  private Parent(String smiles, int[] sites) {
    this.smiles = smiles;
    this.sites = sites;
  }

  /**
   * Returns the molecule as a parent, if it is drug-like and has room for groups.
   *
   * @param inputAtoms for each vertex, the index of its atom in the SMILES
   */
  static Optional<Parent> of(String smiles, Graph graph, int[] inputAtoms) {
    if (smiles.contains(".") || !isDrugLike(graph)) {
      return Optional.empty();
    }
    List<MatchResult> atoms = ATOM.matcher(smiles).results().toList();
    int[] sites =
        IntStream.range(0, graph.vertexCount())
            .filter(vertex -> isSite(graph, vertex))
            .mapToObj(vertex -> atoms.get(inputAtoms[vertex]))
            // An atom in brackets states its hydrogens, which a branch would not replace.
            .filter(atom -> !atom.group().startsWith("["))
            .mapToInt(MatchResult::end)
            .toArray();
    return sites.length < MIN_SITES ? Optional.empty() : Optional.of(new Parent(smiles, sites));
  }

  /** Returns the SMILES with one to three groups, each on a site of its own. */
  String substitute(Random random) {
    int[] chosen =
        IntStream.generate(() -> sites[random.nextInt(sites.length)])
            .limit(1L + random.nextInt(MAX_GROUPS))
            .distinct()
            .sorted()
            .toArray();
    StringBuilder analogue = new StringBuilder(smiles);
    for (int i = chosen.length - 1; i >= 0; i--) {
      // The parent may have ring 1 open at this place; it is too small to need ring 99.
      String group = GROUPS.get(random.nextInt(GROUPS.size())).replace("1", "%99");
      analogue.insert(chosen[i], "(" + group + ")");
    }
    return analogue.toString();
  }

  private static boolean isDrugLike(Graph graph) {
    List<Integer> elements =
        IntStream.range(0, graph.vertexCount()).mapToObj(v -> element(graph, v)).toList();
    return elements.size() >= MIN_ATOMS
        && elements.size() <= MAX_ATOMS
        && ORGANIC.containsAll(elements)
        && elements.stream().filter(ACCEPTORS::contains).count() <= MAX_ACCEPTORS;
  }

  /** A site is an aromatic CH, or a CH2 or CH3 among carbons, where any group is stable. */
  private static boolean isSite(Graph graph, int vertex) {
    if (element(graph, vertex) != CARBON || graph.degree(vertex) > 2) {
      return false;
    }
    return AtomLabel.isAromatic(graph.label(vertex))
        || IntStream.range(0, graph.degree(vertex))
            .allMatch(
                i ->
                    graph.edgeLabel(graph.edgeAt(vertex, i)) == BondLabel.SINGLE
                        && element(graph, graph.neighbour(vertex, i)) == CARBON);
  }

  private static int element(Graph graph, int vertex) {
    return AtomLabel.element(graph.label(vertex));
  }
}

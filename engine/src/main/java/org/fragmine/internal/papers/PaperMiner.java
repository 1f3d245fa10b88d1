package org.fragmine.internal.papers;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fragmine.internal.code.CanonicalForm;
import org.fragmine.internal.code.CodeWord;
import org.fragmine.internal.code.LabelOrder;
import org.fragmine.internal.embedding.Embeddings;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.papers.Agenda.Node;
import org.fragmine.internal.papers.Tally.Kind;
import org.fragmine.internal.papers.Variant.Duplicates;
import org.fragmine.internal.rings.RingOrder;
import org.fragmine.internal.search.Constraints;
import org.fragmine.internal.search.Control;
import org.fragmine.internal.search.Database;
import org.fragmine.internal.search.FragmentSink;
import org.fragmine.internal.search.Miner;

/**
 * Pattern growth as in C. Borgelt, "Canonical Forms for Frequent Graph Mining": MoSS with the
 * breadth-first form, and gSpan with the depth-first form.
 *
 * <p>The search starts at each frequent vertex and grows a code word depth first, keeping lists of
 * embeddings. A node costs its embeddings times its vertices, plus one duplicate test for each
 * child.
 */
public record PaperMiner(CanonicalForm form, Variant variant) implements Miner {
  /**
   * {@inheritDoc}
   *
   * @throws IllegalArgumentException if the variant has a {@link Variant#conflict}
   * @throws TooManyLabelsException if the labels do not fit a code word
   */
  @Override
  public void mine(Database database, Constraints constraints, FragmentSink sink, Control control) {
    if (variant.conflict(constraints).isPresent()) {
      throw new IllegalArgumentException(variant + " would lose fragments of " + constraints);
    }
    LabelOrder order = labelOrder(database, constraints);
    Database ranked =
        new Database(database.graphs().stream().map(order::rank).toList(), database.focusCount());
    boolean canonical = variant.duplicates() == Duplicates.CANONICAL;
    Search search =
        new Search(
            new Brancher(variant, ranked, constraints, control),
            canonical ? new CanonicalPruning(constraints.rings(), control) : new Repository(),
            new Reporter(constraints, order, sink, control));
    boolean needsOrder = !canonical && variant.restrictsExtensions(constraints);
    Agenda.walk(
        tally -> roots(ranked, constraints, search, tally),
        needsOrder ? 1 : control.threads(),
        control);
  }

  /**
   * With a core, its rarest label comes first, as the seed at which every candidate's word starts.
   */
  private static LabelOrder labelOrder(Database database, Constraints constraints) {
    LabelOrder order = LabelOrder.byFrequency(database.graphs());
    if (Math.max(order.vertexLabels().size(), order.edgeLabels().size()) >= LabelOrder.MAX_LABELS) {
      throw new TooManyLabelsException();
    }
    Graph core = constraints.core();
    if (core == null) {
      return order;
    }
    Set<Integer> labels =
        IntStream.range(0, core.vertexCount()).mapToObj(core::label).collect(Collectors.toSet());
    return order.startingWith(
        order.vertexLabels().stream().filter(labels::contains).findFirst().orElse(core.label(0)));
  }

  private List<Node> roots(Database ranked, Constraints constraints, Search search, Tally tally) {
    List<Node> roots = new ArrayList<>();
    for (Embeddings vertex : Embeddings.ofVertices(ranked)) {
      boolean isSeed = constraints.core() == null || vertex.fragment().label(0) == 0;
      if (isSeed && constraints.fits(1, 0)) {
        tally.add(Kind.FRAGMENTS, 1);
        tally.add(Kind.EMBEDDINGS, vertex.size());
        if (vertex.support().focus() >= constraints.minSupport()) {
          Draft draft = new Draft(new CodeWord(form, vertex.fragment()), 0, RingOrder.EMPTY);
          roots.add(counts -> search.visit(draft, vertex, counts));
        } else {
          tally.add(Kind.PRUNED_SUPPORT, 1);
        }
      }
    }
    return roots;
  }

  /** The parts of one run. */
  private record Search(Brancher brancher, DuplicateFilter duplicates, Reporter reporter) {
    List<Node> visit(Draft draft, Embeddings fragment, Tally tally) {
      tally.add(Kind.NODES, 1);
      Brancher.Branches branches = brancher.branch(draft, fragment, tally);
      if (reporter.wants(fragment, branches.edges()) && duplicates.represents(draft)) {
        reporter.report(fragment);
      }
      return branches.children().stream().map(this::node).toList();
    }

    private Node node(Child child) {
      return tally ->
          duplicates.admits(child.draft(), tally)
              ? visit(child.draft(), child.embeddings(), tally)
              : List.of();
    }
  }
}

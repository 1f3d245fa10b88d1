package org.fragmine.internal.mine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.fragmine.FragmineException;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.RingLimitException;
import org.fragmine.internal.label.AtomProperty;
import org.fragmine.internal.label.ChainAtoms;
import org.fragmine.internal.label.Labeller;
import org.fragmine.internal.molecule.BadRecordException;
import org.fragmine.internal.molecule.MoleculeParser;
import org.fragmine.internal.option.Options;
import org.fragmine.internal.read.Focus;
import org.fragmine.internal.read.InputRecord;
import org.fragmine.internal.search.Control;
import org.fragmine.internal.search.Database;
import org.fragmine.internal.search.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Parses and labels an input's records on all threads, and sorts them into focus and complement.
 */
final class Loader {
  private static final int BLOCK = 64;

  private final Source source;
  private final Plan plan;
  private final Control control;
  private final Labeller labeller;
  private final @Nullable Focus focus;
  private final AtomicInteger next = new AtomicInteger();

  /** Each record ends with either a graph or a reason. */
  private final Graph[] graphs;

  private final String[] reasons;
  private final boolean[] inFocus;

  Loader(Source source, Plan plan, Control control) {
    this.source = source;
    this.plan = plan;
    this.control = control;
    labeller = new Labeller(plan.matching());
    focus = plan.settings().find(Options.FOCUS);
    graphs = new Graph[source.records().size()];
    reasons = new String[graphs.length];
    inFocus = new boolean[graphs.length];
    checkGraphOptions();
    checkClasses();
  }

  double progress() {
    return (double) next.get() / Math.max(1, graphs.length);
  }

  /** Parses all records, unless the run is cancelled. */
  void parse() {
    Workers.run(Math.min(control.threads(), 1 + graphs.length / BLOCK), this::work);
  }

  /** Returns the records that were parsed, or throws if too few were. */
  Dataset dataset() {
    List<Rejection> rejected = new ArrayList<>();
    int focusCount = 0;
    int unreadable = 0;
    for (int i = 0; i < graphs.length; i++) {
      if (graphs[i] == null) {
        InputRecord record = source.records().get(i);
        rejected.add(new Rejection(i, record.line(), record.id(), reasons[i], record.structure()));
        unreadable += classProblem(record) == null || record.problem() != null ? 1 : 0;
      } else if (inFocus[i]) {
        focusCount++;
      }
    }
    Intake intake = Intake.of(graphs.length, rejected, unreadable);
    intake.check(source.name(), plan.settings().get(Options.STRICT));
    intake.checkFocus(focusCount);
    Graph[] rows = new Graph[graphs.length - rejected.size()];
    int[] recordOfRow = new int[rows.length];
    for (int i = 0, focusRow = 0, otherRow = focusCount; i < graphs.length; i++) {
      if (graphs[i] != null) {
        int row = inFocus[i] ? focusRow++ : otherRow++;
        rows[row] = graphs[i];
        recordOfRow[row] = i;
      }
    }
    return new Dataset(
        new Database(Arrays.asList(rows), focusCount), recordOfRow, rejected, intake);
  }

  private void work() {
    MoleculeParser parser = new MoleculeParser(plan.matching().aromaticity());
    try {
      for (int from = next.getAndAdd(BLOCK); from < graphs.length; from = next.getAndAdd(BLOCK)) {
        for (int i = from; i < Math.min(from + BLOCK, graphs.length); i++) {
          if (control.stopReason() == Control.Stop.CANCELLED) {
            return;
          }
          load(i, parser);
        }
      }
    } finally {
      // After a failure the other threads need not go on.
      next.set(graphs.length);
    }
  }

  private void load(int index, MoleculeParser parser) {
    InputRecord record = source.records().get(index);
    String problem = record.problem() == null ? classProblem(record) : record.problem();
    if (problem != null) {
      reasons[index] = problem;
      return;
    }
    try {
      Graph graph = record.toGraph(parser);
      graphs[index] = label(graph, parser);
      inFocus[index] = focus == null || focus.contains(String.valueOf(record.classValue()));
    } catch (BadRecordException e) {
      reasons[index] = String.valueOf(e.getMessage());
    } catch (RingLimitException e) {
      throw Advice.ringsTooWide(plan.matching(), record, e);
    }
  }

  private Graph label(Graph graph, MoleculeParser parser) {
    if (source.isGraphs()) {
      return labeller.labelGraph(graph);
    }
    return plan.matching().chains()
        ? ChainAtoms.label(labeller, graph, parser.hydrogens())
        : labeller.label(graph);
  }

  private @Nullable String classProblem(InputRecord record) {
    return focus == null ? null : focus.problem(record.classValue());
  }

  private void checkGraphOptions() {
    boolean chemical =
        plan.settings().has(Options.CORE)
            || plan.matching().chains()
            || !plan.matching().excluded().isEmpty()
            || plan.matching().compares(AtomProperty.CHARGE);
    if (source.isGraphs() && chemical) {
      throw new FragmineException(
          source.name()
              + " holds labelled graphs, which have no elements or charges. Leave out --core,"
              + " --chains, --exclude-elements and the charge in --atoms, or give molecules.");
    }
  }

  private void checkClasses() {
    if (graphs.length == 0) {
      return;
    }
    Intake.checkHasClasses(focus, source.hasClasses());
    if (!source.hasClasses()) {
      return;
    }
    Set<String> values = new LinkedHashSet<>();
    for (InputRecord record : source.records()) {
      if (record.classValue() != null && !record.classValue().isBlank()) {
        values.add(record.classValue());
      }
    }
    Intake.checkClassValues(focus, values);
  }
}

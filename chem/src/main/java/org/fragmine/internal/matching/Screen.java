package org.fragmine.internal.matching;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.fragmine.FragmineException;
import org.fragmine.internal.fragments.FragmentNotation;
import org.fragmine.internal.fragments.FragmentRows;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.graph.RingLimitException;
import org.fragmine.internal.label.Matching;
import org.fragmine.internal.mine.Rejection;
import org.fragmine.internal.molecule.BadRecordException;
import org.fragmine.internal.notation.GraphCode;
import org.fragmine.internal.read.GraphLabels;
import org.fragmine.internal.read.InputRecord;
import org.fragmine.internal.smarts.CdkSmarts;
import org.fragmine.internal.smarts.FragmentParser;
import org.fragmine.internal.smarts.NotPlainException;
import org.jspecify.annotations.Nullable;

/**
 * A table's fragments, made ready to be found in one molecule after another. Threads may share it.
 * Fragments are numbered from 0 in the table's order, those that were set aside left out.
 */
public final class Screen {
  /** The first column of every table of matches. */
  public static final String ID_COLUMN = "molecule_id";

  private final List<String> ids = new ArrayList<>();
  private final List<Panel> panels = new ArrayList<>();
  private final List<Rejection> rejected = new ArrayList<>();
  private final List<String> warnings;

  /** Takes the labels of the input if that holds labelled graphs, and null for molecules. */
  public Screen(FragmentRows rows, @Nullable GraphLabels labels) {
    checkKinds(rows, labels != null);
    warnings = new ArrayList<>(rows.warnings());
    FragmentParser parser = new FragmentParser();
    Map<Matching, Draft> drafts = new LinkedHashMap<>();
    for (int row = 0; row < rows.size(); row++) {
      try {
        String text = rows.soundText(row);
        Draft draft = drafts.computeIfAbsent(rows.matching(row), Draft::new);
        if (labels != null) {
          draft.graphs.put(
              ids.size(),
              FragmentParser.checkSize(GraphCode.parse(text, label -> number(label, labels))));
        } else if (rows.notation() == FragmentNotation.SMILES) {
          draft.graphs.put(ids.size(), parser.smiles(text, draft.matching));
        } else {
          draft.addSmarts(ids.size(), text);
        }
        ids.add(rows.id(row));
      } catch (BadRecordException e) {
        rejected.add(rows.reject(row, String.valueOf(e.getMessage())));
      }
    }
    if (drafts.isEmpty()) {
      // Without a panel, no molecule would be read and no bad one reported.
      drafts.computeIfAbsent(Matching.parse("", ""), Draft::new);
    }
    drafts
        .values()
        .forEach(
            draft ->
                panels.add(new Panel(draft.matching, labels != null, draft.graphs, draft.others)));
    explainRejected(rows);
    makeIdsUnique();
  }

  /** Returns the fragments' ids, which are fit to name columns: no two are alike. */
  public List<String> ids() {
    return List.copyOf(ids);
  }

  public int size() {
    return ids.size();
  }

  public List<Rejection> rejected() {
    return List.copyOf(rejected);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns a record's hits; with {@code locate}, their counts and atoms too. */
  public Hits match(InputRecord record, boolean locate) throws BadRecordException {
    Hits hits = new Hits();
    try {
      for (Panel panel : panels) {
        panel.match(record, locate, hits);
      }
    } catch (RingLimitException e) {
      throw new BadRecordException("too many paths to follow for the table's ring sizes");
    }
    return hits;
  }

  /** Throws unless both the fragments and the input are labelled graphs, or neither is. */
  public static void checkKinds(FragmentRows rows, boolean inputIsGraphs) {
    boolean codes = rows.notation() == FragmentNotation.CODE;
    if (codes != inputIsGraphs) {
      throw new FragmineException(
          "The fragments of "
              + rows.sheet().name()
              + (codes
                  ? " are labelled graphs, and cannot be found in molecules. Give a graph file."
                  : " are chemical, and cannot be found in labelled graphs. Give molecules."));
    }
  }

  /** A text that the graphs lack gets a number that none of their labels has. */
  private static int number(String text, GraphLabels labels) {
    int label = labels.label(text);
    return label < 0 ? Graph.RING - 2 : label;
  }

  private void explainRejected(FragmentRows rows) {
    if (ids.isEmpty() && !rejected.isEmpty()) {
      throw new FragmineException(
          "No fragment of "
              + rows.sheet().name()
              + " can be read. The first is "
              + rejected.get(0)
              + "\nCheck --fragment-column and --notation.");
    }
    if (!rejected.isEmpty()) {
      warnings.add(rows.explain(rejected));
    }
  }

  /** Spark and spreadsheets take names that differ in letter case for the same. */
  private void makeIdsUnique() {
    Set<String> taken = new HashSet<>(List.of(ID_COLUMN));
    Map<String, Integer> lastSuffix = new LinkedHashMap<>();
    for (int fragment = 0; fragment < ids.size(); fragment++) {
      String id = ids.get(fragment);
      while (!taken.add(ids.get(fragment).toLowerCase(Locale.ROOT))) {
        ids.set(fragment, id + "_" + (1 + lastSuffix.merge(id, 1, Integer::sum)));
      }
    }
    if (!lastSuffix.isEmpty()) {
      String first = lastSuffix.keySet().iterator().next();
      warnings.add(
          "Ids that stand twice, such as '" + first + "', get a suffix: _2, _3 and so on.");
    }
  }

  /** The fragments of one panel, by their index. */
  private static final class Draft {
    final Matching matching;
    final Map<Integer, Graph> graphs = new LinkedHashMap<>();
    final Map<Integer, CdkSmarts> others = new LinkedHashMap<>();

    Draft(Matching matching) {
      this.matching = matching;
    }

    void addSmarts(int fragment, String text) throws BadRecordException {
      try {
        graphs.put(fragment, FragmentParser.smarts(text, matching));
      } catch (NotPlainException e) {
        if (matching.induced()) {
          throw new BadRecordException(
              "algorithm=agm can be matched with plain SMARTS only, not with chains or logic");
        }
        if (matching.chains() && matching.anyRingAtom()) {
          throw new BadRecordException("chains cannot be matched together with ring-atoms=any");
        }
        others.put(fragment, CdkSmarts.parse(text));
      }
    }
  }
}

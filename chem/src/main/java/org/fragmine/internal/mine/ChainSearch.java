package org.fragmine.internal.mine;

import java.util.List;
import java.util.StringJoiner;
import org.fragmine.Column;
import org.fragmine.internal.chains.ChainLengths;
import org.fragmine.internal.chains.Contraction;
import org.fragmine.internal.graph.Canonical;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.label.ChainAtoms;
import org.fragmine.internal.label.Matching;
import org.fragmine.internal.notation.SmartsWriter;
import org.fragmine.internal.search.Database;
import org.fragmine.internal.search.Found;
import org.fragmine.internal.table.Field;
import org.fragmine.internal.table.Row;

/**
 * What {@code --chains} adds on either side of any search: before it the chains are contracted, and
 * after it each fragment is traced back to the molecules for their lengths.
 */
final class ChainSearch {
  /** A range has two dots, since a spreadsheet would take 1-3 for a date. */
  static final Field LENGTHS = Field.of("chain_lengths", Column.Type.TEXT, Row::lastExtra);

  private final Matching matching;
  private final List<Contraction> molecules;
  private final Database contracted;

  ChainSearch(Database database, Matching matching) {
    this.matching = matching;
    molecules =
        database.graphs().stream().map(graph -> new Contraction(graph, ChainAtoms.LABEL)).toList();
    contracted =
        new Database(molecules.stream().map(Contraction::graph).toList(), database.focusCount());
  }

  Database contracted() {
    return contracted;
  }

  /** Returns a fragment's SMARTS, and its value of {@link #LENGTHS}. Any thread may call it. */
  Collector.Description describe(Found fragment) {
    Graph form = Canonical.form(fragment.graph());
    ChainLengths lengths = new ChainLengths(form, ChainAtoms.LABEL, matching.induced());
    if (lengths.count() > 0) {
      for (int row : fragment.rows()) {
        lengths.add(molecules.get(row));
      }
    }
    return new Collector.Description(smarts(lengths.spellings()), ranges(lengths));
  }

  /** SMARTS cannot repeat an atom, but one atom can offer whole patterns as alternatives. */
  private String smarts(List<Graph> spellings) {
    SmartsWriter writer = new SmartsWriter(matching);
    if (spellings.size() == 1) {
      return writer.text(spellings.get(0));
    }
    StringJoiner alternatives = new StringJoiner("),$(", "[$(", ")]");
    spellings.forEach(spelling -> alternatives.add(writer.text(spelling)));
    return alternatives.toString();
  }

  private static String ranges(ChainLengths lengths) {
    StringJoiner ranges = new StringJoiner(" ");
    for (int chain = 0; chain < lengths.count(); chain++) {
      int shortest = lengths.shortest(chain);
      int longest = lengths.longest(chain);
      ranges.add(shortest == longest ? Integer.toString(shortest) : shortest + ".." + longest);
    }
    return ranges.toString();
  }
}

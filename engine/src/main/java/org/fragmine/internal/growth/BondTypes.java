package org.fragmine.internal.growth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.search.Database;

/**
 * Numbers the directed bonds (source label, edge label, target label) that are frequent in the
 * focus. No frequent fragment has any other bond, so the search never sees one. The types that
 * leave atoms of one label have consecutive numbers.
 */
final class BondTypes {
  private static final int NONE = -1;

  private final int ringMark;
  private final Bond[] bonds;
  private Bond[] table = new Bond[256];
  private int distinct;

  BondTypes(Database database, int minSupport, boolean ringMode) {
    ringMark = ringMode ? Graph.RING : 0;
    for (int row = 0; row < database.focusCount(); row++) {
      count(database.graph(row), row);
    }
    List<Bond> frequent = new ArrayList<>();
    for (Bond bond : table) {
      if (bond != null && bond.support >= minSupport) {
        frequent.add(bond);
      }
    }
    if (frequent.size() > Arc.KEYS) {
      throw new CapacityException();
    }
    bonds = frequent.toArray(new Bond[0]);
    Arrays.sort(bonds);
    for (int type = 0; type < bonds.length; type++) {
      bonds[type].type = type;
      boolean sameSource = type > 0 && bonds[type - 1].source == bonds[type].source;
      bonds[type].firstSibling = sameSource ? bonds[type - 1].firstSibling : type;
    }
  }

  int count() {
    return bonds.length;
  }

  /** Returns the type of an edge, read from its source, or -1 if it is infrequent. */
  int of(Graph graph, int edge) {
    int source = graph.label(graph.source(edge));
    Bond bond = table[find(source, graph.edgeLabel(edge), graph.label(graph.target(edge)))];
    return bond == null ? NONE : bond.type;
  }

  int reverse(int type) {
    return bonds[type].reverse.type;
  }

  int sourceLabel(int type) {
    return bonds[type].source;
  }

  int edgeLabel(int type) {
    return bonds[type].label;
  }

  int targetLabel(int type) {
    return bonds[type].target;
  }

  boolean isRing(int type) {
    return (bonds[type].label & ringMark) != 0;
  }

  /** Returns the first of the types that leave the target of the given one. */
  int firstAfter(int type) {
    return bonds[type].reverse.firstSibling;
  }

  /** Returns the first type that leaves an atom of the label, or the count if there is none. */
  int firstFrom(int label) {
    int type = 0;
    while (type < bonds.length && bonds[type].source != label) {
      type++;
    }
    return type;
  }

  /** Returns the end of the run of types that starts at the given one. */
  int end(int first) {
    int end = first;
    while (end < bonds.length && bonds[end].firstSibling == first) {
      end++;
    }
    return end;
  }

  private void count(Graph graph, int row) {
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int source = graph.label(graph.source(edge));
      int target = graph.label(graph.target(edge));
      Bond bond = table[find(source, graph.edgeLabel(edge), target)];
      if (bond == null) {
        bond = add(new Bond(source, graph.edgeLabel(edge), target));
        bond.reverse = source == target ? bond : add(new Bond(target, bond.label, source));
        bond.reverse.reverse = bond;
      }
      if (bond.lastRow != row) {
        bond.lastRow = row;
        bond.reverse.lastRow = row;
        bond.reverse.support = ++bond.support;
      }
    }
  }

  private Bond add(Bond bond) {
    if (++distinct > table.length / 4) {
      Bond[] old = table;
      table = new Bond[2 * old.length];
      for (Bond kept : old) {
        if (kept != null) {
          table[find(kept.source, kept.label, kept.target)] = kept;
        }
      }
    }
    table[find(bond.source, bond.label, bond.target)] = bond;
    return bond;
  }

  /** Returns the bond's place in the open-addressed table, or the free place where it belongs. */
  private int find(int source, int label, int target) {
    int hash = ((source * 0x9e3779b1 + label) * 0x85ebca6b + target) * 0xc2b2ae35;
    for (int at = hash >>> Integer.numberOfLeadingZeros(table.length - 1); ; at++) {
      Bond bond = table[at & (table.length - 1)];
      if (bond == null || (bond.source == source && bond.label == label && bond.target == target)) {
        return at & (table.length - 1);
      }
    }
  }

  private static final class Bond implements Comparable<Bond> {
    final int source;
    final int label;
    final int target;
    Bond reverse = this;
    int support;
    int lastRow = NONE;
    int type = NONE;
    int firstSibling;

    Bond(int source, int label, int target) {
      this.source = source;
      this.label = label;
      this.target = target;
    }

    @Override
    public int compareTo(Bond other) {
      int[] key = {source, label, target};
      return Arrays.compare(key, new int[] {other.source, other.label, other.target});
    }
  }
}

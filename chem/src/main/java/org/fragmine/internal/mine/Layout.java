package org.fragmine.internal.mine;

import java.util.Arrays;
import java.util.List;
import org.fragmine.internal.table.Census;
import org.fragmine.internal.table.Field;
import org.fragmine.internal.table.Row;

/** What is known of a table before its first row: its columns, and the molecules that it counts. */
public final class Layout {
  private final Plan plan;
  private final Source source;
  private final Census census;
  private final int[] recordOfRow;
  private final List<Rejection> rejected;
  private final boolean hasMembers;
  private final List<Field> fields;

  Layout(
      Plan plan,
      Source source,
      Census census,
      int[] recordOfRow,
      List<Rejection> rejected,
      boolean hasMembers) {
    this.plan = plan;
    this.source = source;
    this.census = census;
    this.recordOfRow = recordOfRow;
    this.rejected = rejected;
    this.hasMembers = hasMembers;
    fields = plan.fields(source.isGraphs(), census);
  }

  public Plan plan() {
    return plan;
  }

  public Source source() {
    return source;
  }

  public Census census() {
    return census;
  }

  public List<Field> fields() {
    return fields;
  }

  public List<Rejection> rejected() {
    return rejected;
  }

  public boolean hasMembers() {
    return hasMembers;
  }

  /** Returns the position in the input of a row of the database, whose first rows are the focus. */
  public int recordOf(int databaseRow) {
    return recordOfRow[databaseRow];
  }

  /** Returns the positions in the input of the molecules that contain a fragment, ascending. */
  public int[] members(Row row) {
    if (!hasMembers) {
      throw new IllegalStateException("Members were not kept. Mine with Query.withMembers().");
    }
    int[] members = row.databaseRows();
    for (int i = 0; i < members.length; i++) {
      members[i] = recordOfRow[members[i]];
    }
    Arrays.sort(members);
    return members;
  }

  public String moleculeId(int record) {
    return source.records().get(record).id();
  }
}

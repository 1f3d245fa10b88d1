package org.fragmine.internal.table;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.fragmine.Column;
import org.fragmine.internal.label.Matching;

/** The standard columns of the fragment table. */
public final class Fields {
  private Fields() {}

  /** Returns the columns that say what a fragment is: id, text and size. */
  public static List<Field> identity(boolean graphs, Matching matching) {
    List<Field> fields = new ArrayList<>();
    fields.add(
        new Field(
            Column.of("id", Column.Type.TEXT),
            Row::id,
            (row, out) -> out.add('F').addNumber(row.number())));
    if (graphs) {
      fields.add(new Field(Column.of("code", Column.Type.TEXT), Row::text, Row::printText));
    } else {
      // The SMARTS of a variable chain has commas, and so needs quotes.
      Column smarts = Column.of("smarts", Column.Type.SMARTS);
      fields.add(new Field(smarts, Row::text, matching.chains() ? null : Row::printText));
      fields.add(new Field(Column.of("smiles", Column.Type.SMILES), Row::smiles, Row::printSmiles));
    }
    fields.add(Field.integer("atoms", Row::atoms));
    fields.add(Field.integer("bonds", Row::bonds));
    return fields;
  }

  public static List<Field> support(Census census) {
    return List.of(
        Field.integer("support", Row::support),
        percent("support_percent", Row::support, census.focus()));
  }

  public static List<Field> complementSupport(Census census) {
    return List.of(
        Field.integer("complement_support", Row::complementSupport),
        percent("complement_percent", Row::complementSupport, census.complement()));
  }

  /** Returns the columns from which a matcher learns how the table was mined. */
  public static List<Field> provenance(Matching matching) {
    List<Field> fields = new ArrayList<>();
    if (matching.rings() != null) {
      fields.add(constant(Matching.RINGS_COLUMN, matching.rings().toString()));
    }
    if (!matching.text().isEmpty()) {
      fields.add(constant(Matching.COLUMN, matching.text()));
    }
    return fields;
  }

  private static Field constant(String name, String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return new Field(Column.of(name, Column.Type.TEXT), row -> text, (row, out) -> out.add(bytes));
  }

  private static Field percent(String name, ToIntFunction<Row> count, int total) {
    Percentages percentages = new Percentages(total);
    return new Field(
        Column.of(name, Column.Type.DECIMAL),
        row -> percentages.of(count.applyAsInt(row)),
        (row, out) -> out.add(percentages.text(count.applyAsInt(row))));
  }

  /** Shares of one total. Many rows have one support, so the texts are kept. */
  private static final class Percentages {
    private final int total;

    /** Threads may race for a slot: an entry is immutable, and any entry is right. */
    private final Entry[] entries = new Entry[1024];

    Percentages(int total) {
      this.total = total;
    }

    double of(int count) {
      return total == 0 ? 0 : 100.0 * count / total;
    }

    byte[] text(int count) {
      int slot = count % entries.length;
      Entry entry = entries[slot];
      if (entry == null || entry.count != count) {
        entry = new Entry(count, Cells.text(of(count)));
        entries[slot] = entry;
      }
      return entry.text;
    }
  }

  private static final class Entry {
    final int count;
    final byte[] text;

    Entry(int count, String text) {
      this.count = count;
      this.text = text.getBytes(StandardCharsets.UTF_8);
    }
  }
}

package org.fragmine.internal.fragments;

import java.io.Serializable;
import java.util.List;
import org.fragmine.internal.label.Matching;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a table of fragments. All that is null or empty is guessed.
 *
 * @param matching the matching options of rows that name none, as the column spells them
 */
public record Choices(
    @Nullable String fragmentColumn,
    @Nullable FragmentNotation notation,
    @Nullable String idColumn,
    List<String> supportColumns,
    String matching)
    implements Serializable {

  /** Nothing said. */
  public static final Choices NONE = new Choices(null, null, null, List.of(), "");

  public Choices {
    if (!matching.isEmpty()) {
      // A mistake here is the caller's, and must not be blamed on each row.
      Matching.parse(matching, "");
    }
  }

  public Choices withFragmentColumn(String name) {
    return new Choices(name, notation, idColumn, supportColumns, matching);
  }

  public Choices withNotation(FragmentNotation language) {
    return new Choices(fragmentColumn, language, idColumn, supportColumns, matching);
  }

  public Choices withIdColumn(String name) {
    return new Choices(fragmentColumn, notation, name, supportColumns, matching);
  }

  public Choices withSupportColumns(List<String> names) {
    return new Choices(fragmentColumn, notation, idColumn, names, matching);
  }

  public Choices withMatching(String options) {
    return new Choices(fragmentColumn, notation, idColumn, supportColumns, options);
  }
}
